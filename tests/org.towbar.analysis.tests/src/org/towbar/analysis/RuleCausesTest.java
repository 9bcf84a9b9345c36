package org.towbar.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.analysis.Fixtures.analyse;
import static org.towbar.analysis.Fixtures.arrival;
import static org.towbar.analysis.Fixtures.atStand;
import static org.towbar.analysis.Fixtures.causes;
import static org.towbar.analysis.Fixtures.departure;
import static org.towbar.analysis.Fixtures.following;
import static org.towbar.analysis.Fixtures.scenario;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;

/** Causes under operating rules. Unhindered, a departure from C takes 235 s. */
class RuleCausesTest {
  private static Scenario queue() {
    return atStand(
        scenario(departure("X", "C", 0), departure("Y", "C", 30), departure("Z", "C", 50)));
  }

  @Test
  void standHoldingBlamesTheQueueAtTheRunway() {
    // They take off at 235, 295 and 355 s, where Z could have at 285 s.
    Analysis analysis = analyse(following(queue(), Rule.WAKE_SEPARATION, Rule.STAND_HOLDING));
    assertEquals(List.of("HOLD WAKE_SEPARATION by X 30"), causes(analysis, "Y"));
    assertEquals(List.of("HOLD WAKE_SEPARATION by Y 70"), causes(analysis, "Z"));
    assertEquals(1, analysis.totals().standShare());
    assertEquals(100 * 2 * 0.104, analysis.totals().fuel().savedKg(), 1e-9);
  }

  @Test
  void withoutStandHoldingTheQueueBurnsFuel() {
    Analysis analysis = analyse(following(queue(), Rule.WAKE_SEPARATION));
    assertEquals(List.of("WAIT WAKE_SEPARATION by X 30"), causes(analysis, "Y"));
    assertEquals(
        30 * 2 * 0.104, Fuel.of(analysis.plan(), analysis.flight(1).flight()).delayKg(), 1e-9);
  }

  @Test
  void aTakeOffHasTheRunway() {
    // X has it from 235 s to 275 s. Y would enter the last edge at 255 s.
    Analysis analysis = analyse(following(queue(), Rule.RUNWAY_OCCUPANCY));
    assertEquals(List.of("WAIT TAKE_OFF by X 20"), causes(analysis, "Y"));
  }

  @Test
  void aLandingHasTheRunway() {
    Flight landing = Flight.of("L", FlightType.ARRIVAL, Place.node("r"), Place.node("t5"), 260_000);
    Analysis analysis =
        analyse(following(scenario(departure("X", "C", 0), landing), Rule.RUNWAY_OCCUPANCY));
    assertEquals(Reason.LANDING, analysis.flight(0).mainCause().orElseThrow().reason());
    assertTrue(
        analysis.sentence(0).contains("L had the runway for its landing"), analysis.sentence(0));
  }

  @Test
  void aClosureBlamesNobody() {
    Layout open = Fixtures.airport(false);
    Layout closed =
        open.withGraph(
            open.nodes(),
            open.edges().stream()
                .map(
                    edge ->
                        edge.id().equals("e4")
                            ? edge.toBuilder().closures(List.of(new TimeSpan(0, 300_000))).build()
                            : edge)
                .toList());
    Analysis analysis =
        analyse(following(scenario(departure("X", "C", 0)).withLayout(closed), Rule.CLOSURES));
    assertEquals(List.of("WAIT CLOSURE 85"), causes(analysis, "X"));
  }

  @Test
  void anOccupiedStandBlamesItsOccupant() {
    Scenario scenario =
        atStand(scenario(arrival("Y", "B", 0), departure("X", "B", 100)))
            .withLayout(Fixtures.airport(true));
    Analysis analysis = analyse(following(scenario, Rule.STAND_OCCUPANCY));
    assertTrue(analysis.sentence(0).contains("X was still on stand B"), analysis.sentence(0));
  }

  @Test
  void clearanceBlamesTheAircraftAlongside() {
    Layout open = Fixtures.airport(false);
    List<Node> nodes = new ArrayList<>(open.nodes());
    nodes.add(Node.of("p", NodeKind.JUNCTION, "", new Point(350, -20)));
    nodes.add(Node.of("q", NodeKind.JUNCTION, "", new Point(370, -20)));
    List<Edge> edges = new ArrayList<>(open.edges());
    edges.add(Edge.of("close", "p", "q", EdgeKind.TAXIWAY));
    Flight tow = Flight.of("T", FlightType.TOW, Place.node("p"), Place.node("q"), 220_000);
    Analysis analysis =
        analyse(
            following(
                scenario(departure("X", "C", 0), tow).withLayout(Layout.of(nodes, edges)),
                Rule.CLEARANCE));
    assertEquals(List.of("HOLD CLEARANCE by X 5"), causes(analysis, "T"));
  }
}
