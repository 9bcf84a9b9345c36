package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Trajectory;
import org.towbar.testing.Shared;

/** The whole way from real files to plans, held against figures and a judge from outside. */
class ReferenceCasesTest {
  @TempDir Path folder;

  @Test
  void theWorkedCasesComeOutExactly() throws IOException {
    List<String> rows = Files.readAllLines(Shared.path("cases/expected.tsv"));
    assertEquals(25, rows.size());
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Path input = Shared.path("cases/" + cells[0] + "_GM.txt");
      Plan plan =
          Run.solve(
              folder.resolve("plan.json"), input, "--method", cells[1], "--pushback", cells[2]);
      assertEquals(
          toMs(cells[3]), plan.flights().stream().map(PlannedFlight::minimumMs).toList(), row);
      assertEquals(
          toMs(cells[4]), plan.flights().stream().map(PlannedFlight::delayMs).toList(), row);
    }
  }

  private static List<Long> toMs(String seconds) {
    return Arrays.stream(seconds.split(" ")).map(one -> Long.parseLong(one) * 1000).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"MANC_1day_1.0", "MAN_OSM_Benchmark_20111029", "MANC_6days_1.2"})
  void theJudgeAcceptsAllSixVariants(String name) {
    Path input = Shared.path("data/gm/" + name + "_GM.txt");
    List<Path> plans = new ArrayList<>();
    for (String method : List.of("qpptw", "lp1", "lp2")) {
      for (String pushback : Keywords.all(Pushback.class)) {
        Path plan = folder.resolve(method + "-" + pushback + ".json");
        Run.of("solve", input, "--method", method, "--pushback", pushback, "--out", plan).expect(0);
        plans.add(plan);
      }
    }
    plans.parallelStream().forEach(plan -> Shared.checkPlan(plan, false));
  }

  @Test
  void everySpellingOfTheScheduleGivesTheSamePlan() throws IOException {
    Set<String> expected = routes(Shared.path("cases/schedules/plain.csv"));
    assertEquals(4, expected.size());
    try (Stream<Path> listing = Files.list(Shared.path("cases/schedules"))) {
      List<Path> schedules = listing.toList();
      assertTrue(schedules.size() >= 7);
      for (Path schedule : schedules) {
        assertEquals(expected, routes(schedule), schedule.toString());
      }
    }
  }

  private Set<String> routes(Path schedule) throws IOException {
    Plan plan =
        Run.solve(
            folder.resolve("plan.json"),
            Shared.path("cases/neighbours_GM.txt"),
            "--schedule",
            schedule);
    long originMs = plan.flights().stream().mapToLong(PlannedFlight::readyMs).min().orElseThrow();
    Set<String> routes = new TreeSet<>();
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      long[] timesMs =
          IntStream.rangeClosed(0, path.steps())
              .mapToLong(i -> path.timeMs(i) - originMs)
              .toArray();
      routes.add(
          List.of(
                  flight.id(),
                  flight.type(),
                  flight.aircraftType(),
                  flight.readyMs() - originMs,
                  path.withTimes(timesMs))
              .toString());
    }
    return routes;
  }

  @Test
  void oneAirportCanBePickedFromMany() {
    Path many = Shared.path("data/aptdat/xplane_airports_multi.apt.dat");
    Run.of("check", many).expectRefusal("--airport");
    String code =
        Run.of("airports", many)
            .expect(0)
            .out()
            .lines()
            .filter(line -> line.matches(" *\\S+ +yes .*"))
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" ")[0];
    Run.of("import", many, "--airport", code, "--out", folder.resolve("one.towbar"))
        .expect(0, "Wrote");
  }
}
