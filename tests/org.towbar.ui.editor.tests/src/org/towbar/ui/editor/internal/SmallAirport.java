package org.towbar.ui.editor.internal;

import java.util.List;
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
import org.towbar.ui.workspace.Selection;

/**
 * The airport of the tests.
 *
 * <pre>
 *          A1      A2
 *           |       |
 *   w --t1- p --t2- q --t3-- e     taxiway T, y = 200
 *   |                        |
 *   r1 ========09/27======= r2     y = 0, x from 0 to 1200
 * </pre>
 */
public final class SmallAirport {
  private SmallAirport() {}

  public static Scenario scenario() {
    List<Node> nodes =
        List.of(
            node("r1", NodeKind.RUNWAY, "", 0, 0),
            node("r2", NodeKind.RUNWAY, "", 1200, 0),
            node("w", NodeKind.JUNCTION, "", 0, 200),
            node("p", NodeKind.JUNCTION, "", 400, 200),
            node("q", NodeKind.JUNCTION, "", 800, 200),
            node("e", NodeKind.JUNCTION, "", 1200, 200),
            node("s1", NodeKind.STAND, "A1", 400, 300),
            node("s2", NodeKind.STAND, "A2", 800, 300));
    List<Edge> edges =
        List.of(
            edge("rwy", "r1", "r2", EdgeKind.RUNWAY, "09/27"),
            edge("west", "w", "r1", EdgeKind.TAXIWAY, "W"),
            edge("east", "e", "r2", EdgeKind.TAXIWAY, "E"),
            edge("t1", "w", "p", EdgeKind.TAXIWAY, "T"),
            edge("t2", "q", "p", EdgeKind.TAXIWAY, "T"),
            edge("t3", "q", "e", EdgeKind.TAXIWAY, "T"),
            edge("l1", "p", "s1", EdgeKind.LEAD_IN, ""),
            edge("l2", "q", "s2", EdgeKind.LEAD_IN, ""));
    List<Flight> flights =
        List.of(
            Flight.of("F1", FlightType.DEPARTURE, Place.stand("A1"), Place.runway("09"), 0),
            Flight.of("F2", FlightType.DEPARTURE, Place.node("s2"), Place.runway("27"), 60_000));
    return Scenario.of("Small", Layout.of(nodes, edges), flights);
  }

  public static Selection nodes(String... ids) {
    return Selection.ofLayout(List.of(ids), List.of());
  }

  public static Selection edges(String... ids) {
    return Selection.ofLayout(List.of(), List.of(ids));
  }

  private static Node node(String id, NodeKind kind, String name, double x, double y) {
    return Node.of(id, kind, name, new Point(x, y));
  }

  private static Edge edge(String id, String from, String to, EdgeKind kind, String name) {
    return Edge.of(id, from, to, kind).toBuilder().name(name).build();
  }
}
