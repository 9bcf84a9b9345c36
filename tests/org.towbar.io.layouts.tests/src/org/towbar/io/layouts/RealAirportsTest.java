package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.plugins.Services;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.study.traffic.TrafficGenerator;
import org.towbar.study.traffic.TrafficRequest;
import org.towbar.testing.Shared;

class RealAirportsTest {
  private static Scenario open(String file, String airport) throws IOException {
    Input input = Input.of(Shared.path("data/" + file));
    return Documents.open(input, ImportOptions.NONE.withAirport(airport), Progress.NONE).scenario();
  }

  static Plan solve(Scenario scenario) {
    Solver solver =
        Services.all(Solver.class).stream()
            .filter(one -> one.id().equals("qpptw"))
            .findFirst()
            .orElseThrow();
    return Planner.plan(scenario, solver, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "arlanda/ESSA.geojson, '', 140, 140, 3",
    "osm/EGKK.geojson, '', 185, 185, 2",
    "osm/LSZH.overpass.json, '', 257, 257, 3",
    "osm/EHAM.overpass.json, '', 287, 287, 6",
    "osm/LFPG.overpass.json, '', 523, 523, 4",
    "osm/EGCC.osm, '', 141, 141, 2",
    "aptdat/KATL.apt.dat, '', 285, 285, 5",
    "aptdat/EDDH.apt.dat, '', 116, 116, 2",
    "aptdat/EDDM.apt.dat, '', 235, 174, 2",
    "aptdat/LFLL.apt.dat, '', 47, 47, 2",
    "aptdat/xplane_airports_multi.apt.dat, KBJC, 32, 32, 3",
    "aptdat/xplane_airports_multi.apt.dat, KBIX, 24, 24, 1",
    "aptdat/xplane_airports_multi.apt.dat, YBLT, 46, 46, 3",
    "aptdat/xplane_airports_multi.apt.dat, Y83, 5, 5, 2",
    "aptdat/xplane_airports_multi.apt.dat, EBHN, 9, 9, 1",
    "drawings/EGKK.dxf, '', 185, 185, 2",
    "drawings/EGKK.gpkg, '', 185, 185, 2",
    "gm/doh1.txt, '', 55, 55, 1",
    "gm/pek1.txt, '', 250, 250, 3",
    "gm/MANC_1day_1.0_GM.txt, '', 148, 148, 2"
  })
  void goesFromRawFileToAcceptedPlan(
      String file, String airport, int stands, int routable, int runways, @TempDir Path folder)
      throws IOException {
    Scenario scenario = open(file, airport);
    CheckReport report = Checks.run(scenario);
    assertEquals(
        List.of(stands, routable, 2 * runways),
        List.of(report.stands(), report.standsRoutable(), report.runways().size()));
    assertEquals(List.of(), solve(scenario).unrouted());
    MutationTest.assertSurvivesSaving(scenario);

    Scenario busy =
        TrafficGenerator.generate(
            scenario, TrafficRequest.of(Math.min(60, stands), 2, 0.5, 1), Progress.NONE);
    Plan plan = solve(busy);
    assertEquals(List.of(), plan.unrouted());
    Documents.export(plan, folder.resolve("plan.json"));
    Shared.checkPlan(folder.resolve("plan.json"), true);
    assertEquals(
        List.of(),
        solve(busy.withSettings(busy.settings().with(Settings.RULES, RuleSet.OPERATIONAL)))
            .unrouted());
  }

  @Test
  void manchestersMinimumTimesAreThePublishedOnes() throws IOException {
    Plan plan = solve(open("gm/MANC_1day_1.0_GM.txt", ""));
    assertEquals(640, plan.flights().size());
    assertEquals(227_953, plan.flights().stream().mapToLong(PlannedFlight::minimumMs).sum() / 1000);
  }

  @Test
  void arlandaShowsThePapersPushbackDelays() throws IOException {
    List<Flight> flights = new ArrayList<>();
    for (String line :
        Files.readAllLines(Shared.path("data/arlanda/departures.csv")).subList(1, 25)) {
      String[] cells = line.split(",");
      long readyMs = LocalTime.parse(cells[2]).toSecondOfDay() * 1000L;
      flights.add(
          Flight.of(
              cells[0],
              FlightType.DEPARTURE,
              Place.stand(cells[3]),
              Place.runway(cells[4]),
              readyMs));
    }
    Scenario scenario = open("arlanda/ESSA.geojson", "").withFlights(flights);
    Plan blocking = solve(scenario);
    Plan atStand =
        solve(scenario.withSettings(Settings.DEFAULTS.with(Settings.PUSHBACK, Pushback.AT_STAND)));
    assertTrue(blocking.totalDelayMs() >= 10 * atStand.totalDelayMs());
    List<String> published = Files.readAllLines(Shared.path("data/arlanda/published-delays.tsv"));
    // Flight 10 differs: on this map the pushback before it does not stand in its way.
    for (int row : List.of(1, 5)) {
      String[] cells = published.get(row + 1).split("\t");
      assertEquals(
          Double.parseDouble(cells[4]),
          blocking.flights().get(row).delayMs() / 1000.0,
          45,
          "Flight " + cells[0]);
    }
  }
}
