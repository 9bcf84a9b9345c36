package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "compare",
        "check",
        "import",
        "generate",
        "study",
        "workbench",
        "airports",
        "settings",
        "plugins"
      })
  void helpAndVersionWorkEverywhere(String command) {
    Run.of("--help").expect(0, "\n  " + command + " ");
    assertEquals("", Run.of(command, "--help").expect(0, "Usage: towbar " + command).err());
    assertEquals(Run.of("--version").expect(0, "Towbar "), Run.of(command, "--version"));
  }

  @Test
  void aFlightWithNoRouteIsListedAndTheOthersAreSolved() throws IOException {
    Path plan = folder.resolve("plan.json");
    Run.of("solve", Run.smallScenario(), "--out", plan)
        .expect(
            1,
            "Två stands",
            "3 routed",
            "Worst flight     TB2, delayed 58 s",
            "Fuel",
            "No route for TB4: Stand A3");
    assertEquals(3, Documents.openPlan(Input.of(plan)).flights().size());
    Run.of("compare", Run.smallScenario()).expect(1, "TB4");
  }

  @Test
  void theSummaryGivesTheSolversDetails() {
    Run.of("solve", "--method", "lp2", "--lp-engine", "network")
        .expect(0, "LP engine        network");
    Run.of("solve", "--method", "optimise", "--iterations", 20)
        .expect(0, "Initial delay", "Lower bound");
    Run.of("solve", "--method", "lp1", "--rules", "operational")
        .expect(0, "Warning: lp1 cannot follow");
  }

  @Test
  void optionsOverrideTheScenariosSettings() throws IOException {
    Path file = folder.resolve("plan.json");
    Run.of(
            "solve",
            Run.smallScenario(),
            "--out",
            file,
            "--speed",
            5,
            "--pushback-seconds",
            7,
            "--max-edge",
            500,
            "--seed",
            -3,
            "--max-delay",
            60,
            "--arrival-weight",
            2,
            "--time-limit",
            1,
            "--set",
            "fuel.factor=0.5")
        .expect(1);
    Plan plan = Documents.openPlan(Input.of(file));
    // The two departures have durations of their own, from a stand and from the flight.
    assertEquals(
        List.of(7000L, 7000L, 0L), plan.flights().stream().map(PlannedFlight::pushbackMs).toList());
    assertEquals(
        List.of("5", "500", "-3", "60", "2", "1", "0.5"),
        Stream.<Setting<?>>of(
                Settings.SPEED,
                Settings.MAX_EDGE,
                Settings.SEED,
                Settings.MAX_DELAY,
                Settings.ARRIVAL_WEIGHT,
                Settings.TIME_LIMIT,
                Settings.FUEL_FACTOR)
            .map(setting -> plan.settings().text(setting))
            .toList());
  }

  @Test
  void compareWritesEachFormatAndTheReport() throws IOException {
    Path report = folder.resolve("report.html");
    assertEquals(
        7,
        Run.of("compare", "--format", "csv", "--report", report)
            .expect(0, "lp2,blocking")
            .out()
            .lines()
            .count());
    assertTrue(Files.readString(report).contains("<svg"));
    assertTrue(Run.of("compare", "--format", "JSON").expect(0).out().startsWith("{"));
  }

  @Test
  void checkFailsOnlyOnAnError() {
    Run.of("check").expect(0, "0 errors", "--clearances lists them [clearance-parked]");
    Run.of("check", "--clearances").expect(0, "code C needs 22.5 m [clearance-parked]");
    Run.of("check", "--format", "json").expect(0, "\"neededMetres\" : 22.5");
    String json =
        Run.of("check", Run.smallScenario(), "--format", "json")
            .expect(1)
            .out()
            .replaceAll("\\s", "");
    assertTrue(json.contains("\"stands\":3,\"standsRoutable\":2"), json);
    assertTrue(
        json.contains(
            "\"runways\":[\"09\",\"27\"],\"findings\":[{\"severity\":\"error\",\"code\":"),
        json);
  }

  @Test
  void generatedTrafficRepeatsWithItsSeedAndCanBeSolved() throws IOException {
    List<Scenario> made = new ArrayList<>();
    Path file = folder.resolve("made.towbar");
    for (int seed : new int[] {4, 4, 5}) {
      Run.of(
              "generate",
              "--movements",
              40,
              "--hours",
              3,
              "--arrivals",
              0.25,
              "--seed",
              seed,
              "--out",
              file)
          .expect(0, "10 arrivals and 30 departures");
      made.add(Documents.open(file).scenario());
    }
    assertEquals(made.get(0), made.get(1));
    assertNotEquals(made.get(0).flights(), made.get(2).flights());
    assertEquals(40, Run.solve(folder.resolve("plan.json"), file).flights().size());
  }

  @Test
  void importJoinsSchedulesAndMaySaveAScenarioOverItself() throws IOException {
    Path file = Files.copy(Run.smallScenario(), folder.resolve("copy.towbar"));
    Path schedule =
        Files.writeString(folder.resolve("a.csv"), "Flight,When,Stand\nX1,03/04/2027 08:00,A1\n");
    Path later =
        Files.writeString(folder.resolve("b.csv"), "Flight,When,Stand\nX1,03/04/2027 09:00,A1\n");
    Run.of(
            "import",
            file,
            "--out",
            file,
            "--schedule",
            schedule,
            "--schedule",
            later,
            "--column",
            "time=When",
            "--runway",
            9,
            "--flight-type",
            "departure",
            "--date-order",
            "dmy")
        .expect(0, "2 flights");
    Flight second = Documents.open(file).scenario().flights().get(1);
    assertEquals("X1#2 2027-04-03 09:00:00", second.id() + " " + Clock.format(second.timeMs()));
  }

  @Test
  void settingsAndPluginsAreListed() {
    Run.of("settings", Run.smallScenario())
        .expect(0, "speed=10 ", "The default is 8.", "rule.wingspan=auto");
    Run.of("plugins").expect(0, "org.towbar.solver.lp", "optimise", "Towbar scenario", ".xlsx");
  }
}
