package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
  /** A runway that runs north from w to z, with a taxiway at each of w, x and y. */
  private static Layout runway(String name, UnaryOperator<Node> change) {
    List<Node> nodes =
        Stream.of(node("w", 0), node("x", 1000), node("y", 1700), node("z", 3000), node("t", 10))
            .map(change)
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (String pair : List.of("xw", "xy", "zy", "tw", "tx", "ty")) {
      boolean taxiway = pair.startsWith("t");
      edges.add(
          Edge.of(
                  pair,
                  pair.substring(0, 1),
                  pair.substring(1),
                  taxiway ? EdgeKind.TAXIWAY : EdgeKind.RUNWAY)
              .toBuilder()
              .name(taxiway ? "" : name)
              .build());
    }
    return Layout.of(nodes, edges);
  }

  private static Node node(String id, double north) {
    return Node.of(id, NodeKind.JUNCTION, "", new Point(0, north));
  }

  private static String ids(List<Node> nodes) {
    return nodes.stream().map(Node::id).collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"01L/19R", "19R / 01L", "1l-19r", "01L 19R"})
  void theBearingSaysWhichEndIsWhich(String name) {
    Places places = runway(name, node -> node).places();
    assertEquals("01L/19R", places.runways().get(0).name());
    assertEquals("wxy", ids(places.runwayEnd("rwy 1L").orElseThrow().entries()));
    assertEquals("yxw", ids(places.runwayEnd("19R").orElseThrow().entries()));
  }

  @Test
  void anUnnamedRunwayIsCalledAfterItsBearing() {
    assertEquals("18/36", runway("", node -> node).places().runways().get(0).name());
  }

  @Test
  void aLargerAircraftLeavesLater() {
    RunwayEnd end = runway("01/19", node -> node).places().runwayEnd("01").orElseThrow();
    assertEquals("xyw", ids(end.exits(SizeClass.LIGHT)));
    assertEquals("yxw", ids(end.exits(SizeClass.MEDIUM)));
  }

  @Test
  void aMarkedEntryOrExitIsTheOnlyOne() {
    Places places =
        runway(
                "01/19",
                node -> node.id().equals("x") ? node.withEntryFor("1").withExitFor("19") : node)
            .places();
    assertEquals("x", ids(places.runwayEnd("01").orElseThrow().entries()));
    assertEquals("x", ids(places.runwayEnd("19").orElseThrow().exits(SizeClass.SUPER)));
  }

  @Test
  void standsAreFoundByLooseNameThenIdAndAmbiguityIsSaid() {
    Point here = new Point(0, 0);
    Places places =
        Layout.of(
                List.of(
                    Node.of("1", NodeKind.STAND, "A 07", here),
                    Node.of("2", NodeKind.STAND, "B", here),
                    Node.of("3", NodeKind.STAND, "B", here)),
                List.of())
            .places();
    assertEquals("1", ids(places.stands("a7")));
    assertEquals("3", ids(places.stands("3")));
    assertEquals("There is no stand A70", places.fault(Place.stand("A70")).orElseThrow());
    assertTrue(places.fault(Place.stand("b")).orElseThrow().endsWith("ids 2, 3"));
  }
}
