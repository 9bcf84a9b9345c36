package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Scenario;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

class ProcedureAssumptionsTest {
  @Test
  void proceduresAreNamedOnlyIfThePlanFollowedThem() {
    Scenario bare =
        Sketch.corridor().changeEdge("c-d", edge -> edge.name("K")).flight("S1", "R", 0).scenario();
    TaxiProcedures procedures =
        new TaxiProcedures(
            Map.of("S2", List.of(new PushbackProcedure(null, null))),
            List.of(new PreferredDirection("c-d", true, List.of("09"))),
            List.of(
                new StandardRoute("Out", FlightType.DEPARTURE, "09", List.of("S1"), List.of("d"))));
    Scenario scenario = bare.withOperations(bare.operations().withProcedures(procedures));
    assertEquals(List.of(), ProcedureAssumptions.of(Solvers.plan("qpptw", scenario)));
    assertEquals(
        List.of(
            "Pushback procedures are derived from the geometry, except at the stands with their own: S2.",
            "Taxiways with a preferred direction for the flights of 09: K.",
            "Standard routes: Out (departures from 09, 1 stand).",
            "A flight leaves the standard ways only to gain more than "
                + Figures.duration(120_000)
                + "."),
        ProcedureAssumptions.of(
            Solvers.plan("qpptw", scenario, "rule.pushback-paths=on", "rule.standard-routes=on")));
  }
}
