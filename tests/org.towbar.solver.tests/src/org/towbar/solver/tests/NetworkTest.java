package org.towbar.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

class NetworkTest {
  private static Airfield airfield(Sketch sketch) {
    return Airfield.of(sketch.scenario().layout(), Settings.DEFAULTS);
  }

  private static List<String> links(Sketch sketch) {
    return airfield(sketch).network().links().stream()
        .map(link -> link.id() + " " + link.ms())
        .toList();
  }

  private static String reason(Sketch sketch) {
    return airfield(sketch).whyNoRoute(sketch.scenario().flights().get(0)).orElseThrow();
  }

  @Test
  void aLongEdgeIsCutIntoEqualPieces() {
    assertEquals(
        List.of("a-b~1 7500", "a-b~2 7500", "a-b~3 7500"),
        links(new Sketch().node("a", 0, 0).node("b", 180, 0).path("a b")));
  }

  @Test
  void anEdgeTakesAtLeastAMillisecond() {
    assertEquals(List.of("a-b 1"), links(new Sketch().node("a", 0, 0).node("b", 0, 0).path("a b")));
  }

  @Test
  void aLeadInInPiecesIsOneLinkHoweverLong() {
    Sketch sketch =
        new Sketch()
            .node("S", 0, 0)
            .node("j", 100, 0)
            .node("a", 200, 0)
            .node("b", 240, 0)
            .path("S j")
            .path("a j")
            .path("a b")
            .changeEdge("a-j", edge -> edge.kind(EdgeKind.LEAD_IN));
    assertEquals(List.of("S-j 25000", "a-b 5000"), links(sketch));
    assertEquals(List.of(new Point(100, 0)), airfield(sketch).network().link(0).bends());
    Network oneWay = airfield(sketch.changeEdge("a-j", edge -> edge.oneWay(true))).network();
    assertTrue(oneWay.link(0).oneWay());
    assertEquals("a", oneWay.vertex(oneWay.link(0).from()).id());
  }

  @Test
  void noPathLeadsThroughAStand() {
    Sketch sketch =
        Sketch.corridor()
            .path("S2 f")
            .changeEdge("S2-f", edge -> edge.lengthMetres(1.0))
            .flight("S1", "R", 0);
    assertEquals(
        265_000,
        airfield(sketch).unimpeded(sketch.scenario().flights().get(0)).orElseThrow().endMs());
  }

  @Test
  void aRunwayTimeGivesTheReadyTimeAndOwnPushbacksComeFirst() {
    Sketch sketch = Sketch.corridor().changeNode("S1", stand -> stand.withPushbackMs(30_000L));
    Flight flight =
        Flight.of("1", FlightType.DEPARTURE, Place.stand("s1"), Place.runway("9"), 0)
            .withTime(100_000, Flight.TimeKind.AT_DESTINATION);
    List<Task> tasks =
        airfield(sketch).problem(List.of(flight, flight.withPushbackMs(0L)), Progress.NONE).tasks();
    assertEquals(List.of(5_000L, 35_000L), tasks.stream().map(Task::readyMs).toList());
  }

  @Test
  void aDepartureThatCannotReachTheThresholdEntersLaterWithAWarning() {
    Sketch sketch =
        Sketch.corridor()
            .node("R0", 80, 200)
            .node("R1", 900, 200)
            .path("b R0 R1")
            .path("f R1")
            .changeNode("R", node -> node.withKind(NodeKind.JUNCTION))
            .changeEdge("R0-R1", edge -> edge.kind(EdgeKind.RUNWAY).name("09/27"));
    List<Flight> flights =
        List.of(Flight.of("1", FlightType.DEPARTURE, Place.stand("S1"), Place.runway("09"), 0));
    assertEquals(
        List.of(), Solvers.plan("qpptw", sketch.scenario().withFlights(flights)).warnings());
    Plan plan =
        Solvers.plan(
            "qpptw",
            sketch.changeEdge("b-R0", edge -> edge.closed(true)).scenario().withFlights(flights));
    assertTrue(
        plan.warnings()
            .get(0)
            .message()
            .startsWith("A departure enters runway 09 with only 0 m of its 820 m"));
  }

  @Test
  void theReasonNamesWhatBarsTheWay() {
    Function<UnaryOperator<Edge.Builder>, String> with =
        change -> reason(Sketch.corridor().changeEdge("c-d", change).flight("R", "S1", 0));
    assertEquals(
        "No route from runway 09 to stand S1: every way uses a closed edge",
        with.apply(edge -> edge.closed(true)));
    assertTrue(with.apply(edge -> edge.oneWay(true)).endsWith("against a one-way edge"));
    assertTrue(with.apply(edge -> edge.kind(EdgeKind.RUNWAY)).endsWith("not marked taxiable"));
    assertEquals("It starts and ends at stand S1", reason(Sketch.corridor().flight("S1", "S1", 0)));
  }
}
