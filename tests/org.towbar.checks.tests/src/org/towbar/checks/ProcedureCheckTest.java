package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;

class ProcedureCheckTest {
  /** The sketch with a way from c to a by x, which is longer by about twice the distance north. */
  private static Sketch withLoop(double north) {
    return new Sketch().node("x", 500, 200 + north).edge("c", "x").edge("x", "a");
  }

  private static TaxiProcedures route(String end, List<String> stands, String... vias) {
    return TaxiProcedures.NONE.withRoutes(
        List.of(new StandardRoute("North", FlightType.DEPARTURE, end, stands, List.of(vias))));
  }

  private static List<String> messages(
      Sketch sketch, TaxiProcedures procedures, Rule.Switch rules) {
    Scenario scenario = sketch.scenario();
    Settings settings =
        scenario
            .settings()
            .with(Rule.STANDARD_ROUTES.setting(), rules)
            .with(
                Rule.PUSHBACK_PATHS.setting(),
                procedures.pushbacks().isEmpty() ? Rule.Switch.OFF : rules);
    return Checks.run(
            scenario
                .withSettings(settings)
                .withOperations(scenario.operations().withProcedures(procedures)))
        .findings()
        .stream()
        .filter(finding -> finding.shortfall() == null)
        .map(Finding::message)
        .toList();
  }

  @Test
  void referencesThatLeadNowhereAreNamed() {
    TaxiProcedures procedures =
        route("18", List.of("b"), "b", "z")
            .withPushbacks("A9", List.of(new PushbackProcedure(null, null)))
            .withDirections(List.of(new PreferredDirection("y-z", true, List.of("09", "36"))));
    assertEquals(
        List.of(
            "A pushback procedure names stand A9, which the layout lacks",
            "A preferred direction names edge y-z, which the layout lacks",
            "A preferred direction names runway 36, which the layout lacks",
            "The standard route North names runway 18, which the layout lacks",
            "The standard route North names stand b, which the layout lacks",
            "The standard route North names node z, which the layout lacks"),
        messages(new Sketch(), procedures, Rule.Switch.ON));
  }

  @Test
  void aRouteThatFlightsWouldNotFollowIsReported() {
    TaxiProcedures north = route("09", List.of("A2"), "x");
    assertEquals(List.of(), messages(withLoop(375), north, Rule.Switch.ON));
    // Two sides of 1,300 m in place of 1,000 m take 200 s more.
    assertEquals(
        List.of(
            "The standard route North is "
                + Figures.duration(200_000)
                + " longer than the best way, and flights leave it even with no traffic"),
        messages(withLoop(1200), north, Rule.Switch.ON));
    Sketch spur = new Sketch().node("x", 1500, 900).edge("d", "x");
    assertEquals(
        List.of("The standard route North cannot be taxied through its nodes in order"),
        messages(spur, north, Rule.Switch.ON));
  }

  @Test
  void proceduresWhoseRuleIsOffAreReported() {
    assertEquals(
        List.of(
            "Preferred directions and standard routes have no effect while the rule \"Standard routes\" is off"),
        messages(new Sketch(), route("09", List.of(), "a"), Rule.Switch.OFF));
  }
}
