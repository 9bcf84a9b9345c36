package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.report.pictures.ParkedAircraft;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.solver.testing.Sketch;

class ParkedAircraftTest {

  @Test
  void anAircraftIsParkedBetweenItsFlightsButNotWhileItIsTowed() {
    Scenario scenario =
        Sketch.corridor()
            .flight("R", "S1", 0)
            .flight("S1", "S2", 3000)
            .flight("S2", "R", 6000)
            .scenario();
    Plan plan = Planner.plan(scenario, InstalledSolvers.of(scenario.settings()), Progress.NONE);
    assertEquals(
        List.of(List.of(65_000L, 3_000_000L), List.of(3_040_000L, 6_000_000L)),
        ParkedAircraft.of(plan).stream()
            .map(each -> List.of(each.fromMs(), each.untilMs()))
            .toList());
  }
}
