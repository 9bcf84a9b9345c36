package org.towbar.ui.editor.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.ui.editor.internal.SmallAirport.edges;
import static org.towbar.ui.editor.internal.SmallAirport.nodes;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.drawing.map.AirportMap;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Runway;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.SmallAirport;
import org.towbar.ui.workspace.OpenScenario;

class EditsTest {
  private final OpenScenario open = new OpenScenario(SmallAirport.scenario());

  /** Runs an edit through execute, undo and redo, and gives the layout after it. */
  private Layout run(Edit edit) {
    Scenario before = open.scenario();
    open.commandStack().execute(EditCommand.of(open, edit));
    Scenario after = open.scenario();
    open.commandStack().undo();
    assertEquals(before, open.scenario());
    open.commandStack().redo();
    assertEquals(after, open.scenario());
    return after.layout();
  }

  private Flight flight(int index) {
    return open.scenario().flights().get(index);
  }

  private static Anchor free(double x, double y) {
    return new Anchor.Free(new Point(x, y));
  }

  private static Anchor.OnEdge on(String edgeId, double x, double y) {
    return new Anchor.OnEdge(edgeId, new Point(x, y));
  }

  @Test
  void aBypassMayLeaveAndRejoinOneEdge() {
    Layout layout =
        run(new AddTaxiway(List.of(on("t1", 100, 200), free(200, 260), on("t1", 300, 200))));
    Edge bypass = layout.edges().get(layout.edges().size() - 1);
    assertEquals(
        List.of(new Point(100, 200), new Point(200, 260), new Point(300, 200)),
        layout.line(bypass).points());
    assertEquals(3, layout.edgesAt(bypass.from()).size());
    assertEquals(3, layout.edgesAt(bypass.to()).size());
  }

  @Test
  void aTaxiwayGetsJunctionsWhereItCrosses() {
    Layout layout = run(new AddTaxiway(List.of(free(600, 260), free(600, -100))));
    assertEquals(
        2, layout.nodes().stream().filter(node -> layout.edgesAt(node.id()).size() == 4).count());
    assertEquals(3, layout.places().runwayEnd("09").orElseThrow().connections().size());
  }

  @Test
  void splittingSharesALengthOverrideAndMergingRestoresIt() {
    Layout before =
        run(
            new ChangeEdges(
                "length", List.of("t1"), edge -> edge.toBuilder().lengthMetres(1000.0).build()));
    Layout split = run(new SplitEdges(List.of(on("t1", 100, 200))));
    assertEquals(250, split.lengthMetres(split.edge("t1")), 1e-9);
    String second = split.edges().get(split.edges().size() - 1).id();
    assertEquals(before, run(new JoinEdges(Set.of("t1", second))));
  }

  @Test
  void edgesThatMeetAThirdAreNotMerged() {
    assertThrows(
        IllegalArgumentException.class,
        () -> EditCommand.of(open, new JoinEdges(Set.of("t1", "t2"))));
  }

  @Test
  void aWholeTaxiwayBecomesOneWayInOneDirection() {
    Layout layout = run(new MakeOneWay(edges("t1", "t2", "t3").edges()));
    assertEquals(
        List.of("w", "p", "q"),
        Stream.of("t1", "t2", "t3").map(id -> layout.edge(id).from()).toList());
    assertTrue(layout.edge("t2").oneWay());
  }

  @Test
  void aRowOfStandsCountsOnAndHasParallelLeadIns() {
    StandSites sites = new StandSites(AirportMap.of(open.scenario().layout(), ""));
    Layout layout =
        run(new AddStands(sites.row(new Point(500, 280), new Point(652, 280), 50), "A1"));
    List<Node> added = layout.stands().subList(2, layout.stands().size());
    assertEquals(List.of("A3", "A4", "A5", "A6"), added.stream().map(Node::name).toList());
    added.forEach(
        stand -> assertEquals(80, layout.lengthMetres(layout.edgesAt(stand.id()).get(0)), 1e-6));
  }

  @Test
  void aParallelRunwayGetsTheLetterOfItsSide() {
    Layout layout = run(new AddRunway(free(0, 900), free(2000, 900)));
    assertEquals(
        List.of("09/27", "09L/27R"), layout.places().runways().stream().map(Runway::name).toList());
  }

  @Test
  void flightsFollowRenamedStandsEvenWhenNamesShift() {
    run(new RenameNodes(List.of("s2", "s1"), "A1"));
    assertEquals(Place.stand("A2"), flight(0).origin());
    assertEquals(Place.node("s2"), flight(1).origin());
  }

  @Test
  void flightsKeepTheirStandWhenAnotherTakesItsName() {
    run(new RenameNodes(List.of("s2"), "A1"));
    assertEquals(Place.node("s1"), flight(0).origin());
  }

  @Test
  void flightsAndEntriesFollowARenamedRunway() {
    run(new SplitEdges(List.of(on("rwy", 600, 0))));
    run(new ChangeNodes("entry", List.of("r2"), node -> node.withEntryFor("27")));
    Layout layout = run(new RenameEdges(List.of("rwy"), "28R/10L"));
    assertEquals(1, layout.places().runways().size());
    assertEquals(Place.runway("10L"), flight(0).destination());
    assertEquals(Place.runway("28R"), flight(1).destination());
    assertEquals("28R", layout.node("r2").entryFor());
  }

  @Test
  void flightsFollowMergedStands() {
    run(new MergeNodes(List.of("s1", "s2")));
    assertEquals(Place.node("s1"), flight(1).origin());
  }

  @Test
  void deletingAHoldingPointLeavesTheTaxiwayWhole() {
    Layout before = open.scenario().layout();
    List<Node> all = run(new AddHoldingPoint(on("west", 0, 90))).nodes();
    assertEquals(before, run(new DeleteElements(nodes(all.get(all.size() - 1).id()), Set.of())));
  }

  @Test
  void deletingARunwayLeavesNoneBehindAndNamesItsFlights() {
    DeleteElements delete = new DeleteElements(edges("rwy"), Set.of());
    assertEquals(Set.of("runway 09", "runway 27"), delete.flightsLeftOut(open.scenario()).keySet());
    assertEquals(List.of(), run(delete).places().runways());
  }

  @Test
  void aPastedStandGetsAFreeNameAndJoinsTheTaxiwayThatItLandsOn() {
    Layout layout =
        run(new PasteElements(Clipping.of(open.scenario().layout(), nodes("s1")), 100, 0));
    Node stand = layout.places().stands("A3").get(0);
    assertEquals(3, layout.edgesAt(layout.edgesAt(stand.id()).get(0).from()).size());
  }

  @Test
  void aBackdropIsPlacedByTwoPoints() {
    run(new SetBackdrop("add", new Backdrop("a.png", new Point(0, 100), 1, 0, 1)));
    Edit place =
        new PlaceBackdrop(
            new Point(10, 100), new Point(500, 500), new Point(110, 100), new Point(500, 300));
    Backdrop placed = run(place).backdrop().orElseThrow();
    assertEquals(2, placed.metresPerPixel(), 1e-9);
    assertEquals(90, placed.rotationDegrees(), 1e-9);
    assertEquals(0, placed.topLeft().distanceTo(new Point(500, 520)), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"A09,A10", "12L,13L", "T2-7,T2-8", "North,North2", "'',1"})
  void namesCountOn(String name, String next) {
    assertEquals(next, NewNames.next(name));
  }
}
