package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;

/**
 * A faultless little airport, to which each test adds one fault.
 *
 * <pre>
 *        A1    A2
 *        |     |
 *   a----b-----c----d
 *   |               |
 *   w===============e   09/27
 * </pre>
 */
final class Sketch {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Flight> flights = new ArrayList<>();

  Sketch() {
    node("w", 0, 0).node("e", 2000, 0).runway("w", "e", "09/27");
    node("a", 0, 200).node("b", 500, 200).node("c", 1000, 200).node("d", 2000, 200);
    edge("w", "a").edge("a", "b").edge("b", "c").edge("c", "d").edge("d", "e");
    stand("A1", 500, 262).edge("A1", "b").stand("A2", 1000, 262).edge("A2", "c");
  }

  Sketch add(Node node) {
    nodes.add(node);
    return this;
  }

  Sketch node(String id, double x, double y) {
    return add(Node.of(id, NodeKind.JUNCTION, "", new Point(x, y)));
  }

  Sketch stand(String name, double x, double y) {
    return add(Node.of(name, NodeKind.STAND, name, new Point(x, y)));
  }

  Sketch edge(String from, String to) {
    return edge(from, to, edge -> edge);
  }

  /** Adds the edge with the id {@code from-to}, or replaces it. */
  Sketch edge(String from, String to, UnaryOperator<Edge.Builder> change) {
    String id = from + "-" + to;
    edges.removeIf(edge -> edge.id().equals(id));
    edges.add(change.apply(Edge.of(id, from, to, EdgeKind.TAXIWAY).toBuilder()).build());
    return this;
  }

  Sketch runway(String from, String to, String name) {
    return edge(from, to, edge -> edge.kind(EdgeKind.RUNWAY).name(name));
  }

  Sketch add(Flight flight) {
    flights.add(flight);
    return this;
  }

  static Flight departure(String id, String stand, int minute) {
    return Flight.of(
        id, FlightType.DEPARTURE, Place.stand(stand), Place.runway("09"), minute * 60_000L);
  }

  static Flight arrival(String id, String stand, int minute) {
    return Flight.of(
        id, FlightType.ARRIVAL, Place.runway("09"), Place.stand(stand), minute * 60_000L);
  }

  Scenario scenario() {
    return Scenario.of("sketch", Layout.of(nodes, edges), flights);
  }

  /** Without clearances, which have their own tests: a sketched fault is seldom to scale. */
  private List<Finding> faults() {
    return Checks.run(scenario()).findings().stream()
        .filter(finding -> finding.shortfall() == null)
        .toList();
  }

  List<String> codes() {
    return faults().stream().map(Finding::code).toList();
  }

  /** The one finding, which must have this code. */
  Finding only(String code) {
    assertEquals(List.of(code), codes());
    return faults().get(0);
  }
}
