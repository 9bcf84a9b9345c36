package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.model.EdgeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;
import org.towbar.plugins.Services;
import org.towbar.sample.Sample;
import org.towbar.solver.PlanVerifier;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.testing.Mutations;

class PlanFileTest {
  private static final String FIXTURE = "plan-1.json";
  private static final String MINIMAL =
      """
      {"format": "towbar-plan", "version": 1, "method": "theirs", "pushback": "at-stand", "blocking": "vertices",
       "flights": [{"id": "F", "type": "departure", "readyMs": 1000, "pushbackMs": 2000, "minimumMs": 6000,
                    "delayMs": 500, "nodes": ["s", "r"], "edges": ["e"], "timesMs": [3500, 7500]}],
       "network": {"nodes": [{"id": "s", "kind": "stand", "x": 0, "y": 32}, {"id": "r", "kind": "other", "x": 0, "y": 0}],
                   "edges": [{"id": "e", "from": "s", "to": "r", "ms": 4000, "oneWay": false}]},
       "unrouted": []}
      """;

  @ParameterizedTest
  @EnumSource(RuleSet.class)
  void everySolversPlanReopensEqual(RuleSet rules, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.JSON");
    List<Solver> solvers = Services.all(Solver.class);
    assertTrue(solvers.size() >= 3);
    for (Scenario scenario :
        List.of(Sample.scenario(), Documents.open(Fixtures.path("scenario-1.towbar")).scenario())) {
      Settings settings =
          scenario.settings().with(Settings.RULES, rules).with(Settings.ITERATIONS, 20L);
      for (Solver solver : solvers) {
        Plan plan = Planner.plan(scenario.withSettings(settings), solver, Progress.NONE);
        Documents.export(plan, file);
        assertEquals(plan, Documents.openPlan(Input.of(file)), solver.id());
      }
    }
  }

  @Test
  void version1Opens() throws IOException {
    Plan plan = Documents.openPlan(Input.of(Fixtures.path(FIXTURE)));
    assertEquals(57_500, plan.totalDelayMs());
    assertEquals("TB2", plan.worst().orElseThrow().id());
    assertEquals("TB4", plan.unrouted().get(0).id());
    assertEquals("Pier A", plan.layout().areas().get(0).name());
  }

  @Test
  void version1OpensWithTheFieldsOfRunwaysAndTurnarounds() throws IOException {
    Plan plan = Documents.openPlan(Input.of(Fixtures.path("plan-1-operations.json")));
    PlannedFlight arrival = plan.flights().get(1);

    assertEquals("27", arrival.runwayEnd());
    assertEquals(1_780_304_400_000L, arrival.landingMs().orElseThrow());
    assertEquals("TB3", plan.flights().get(2).details().previous());
    assertEquals(2, plan.flights().get(0).trajectory().pushbackSteps());
  }

  @Test
  void aDailyClosureSurvivesInVersion1(@TempDir Path folder) throws IOException {
    String daily = "\"closures\": [{\"from\": \"23:00\", \"until\": \"23:30\", \"daily\": true}], ";
    Plan plan = Fixtures.openPlan(MINIMAL.replaceFirst("\"ms\":", daily + "\"ms\":"));
    Path file = folder.resolve("plan.json");
    Documents.export(plan, file);

    assertEquals(
        List.of(new TimeSpan(82_800_000, 84_600_000, true)),
        Documents.openPlan(Input.of(file)).network().link(0).closures());
  }

  @Test
  void theFormatMayComeAfterALongNetwork() throws IOException {
    String network =
        MINIMAL.substring(MINIMAL.indexOf("\"network\""), MINIMAL.indexOf("\"unrouted\""));
    String reordered =
        "{" + network + " ".repeat(100_000) + MINIMAL.replace(network, "").substring(1);

    assertEquals(Fixtures.openPlan(MINIMAL), Fixtures.openPlan(reordered));
  }

  @Test
  void aMinimalPlanOpensWithItsNetworkAsLayout() throws IOException {
    Plan plan = Fixtures.openPlan(MINIMAL);
    assertEquals("theirs", plan.method());
    assertEquals(Pushback.AT_STAND, plan.pushback());
    assertEquals(500, plan.totalDelayMs());
    assertEquals(EdgeKind.LEAD_IN, plan.layout().edge("e").kind());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [3500, 7500]   | [3600, 7500]   | not legal
          [3500, 7500]   | [3500]         | one node and one time more
          ["s", "r"]     | ["s", "q"]     | line 2: There is no node with the id q
          "delayMs": 500 | "delayMs": 0   | is not the 500 of its times
          "version": 1   | "version": 7   | newer Towbar
          towbar-plan    | other          | not a Towbar plan
          """)
  void aBrokenPlanIsRefused(String good, String bad, String cause) {
    var refusal =
        assertThrows(BadInputException.class, () -> Fixtures.openPlan(MINIMAL.replace(good, bad)));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  @Test
  void aPlanIsNotTakenForAScenario() {
    var refusal = assertThrows(BadInputException.class, () -> Fixtures.open(MINIMAL));
    assertTrue(refusal.reason().startsWith("This is a plan"), refusal.getMessage());
  }

  @Test
  void damageGivesALegalPlanOrAClearRefusal() throws IOException {
    byte[] good = Files.readAllBytes(Fixtures.path(FIXTURE));
    int opened = 0;
    for (int seed = 0; seed < 2000; seed++) {
      try {
        Plan plan = Documents.openPlan(Input.of("test", Mutations.of(good, new Random(seed))));
        assertEquals(List.of(), PlanVerifier.faults(plan));
        opened++;
      } catch (BadInputException e) {
        assertFalse(e.getMessage().contains("Exception"), seed + ": " + e.getMessage());
      }
    }
    assertTrue(opened > 50 && opened < 1900, opened + " opened");
  }
}
