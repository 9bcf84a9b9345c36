package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towbar.checks.design.LargestAircraft;
import org.towbar.checks.design.NewFindings;
import org.towbar.model.Area;
import org.towbar.model.DesignSettings;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.WingspanCode;

class ClearanceChecksTest {
  private final Sketch sketch = new Sketch().stand("A3", 1500, 300).node("f", 1500, 200);

  @BeforeEach
  void joinTheThirdStand() {
    sketch.edge("c", "d", edge -> edge.to("f")).edge("f", "d").edge("A3", "f");
  }

  /** A taxiway north of a-b and parallel to it, joined to it at both ends. */
  private Sketch withParallel(double metres, EdgeKind kind) {
    sketch.node("p", 50, 200 + metres).node("q", 300, 200 + metres).edge("a", "p").edge("q", "b");
    return sketch.edge("p", "q", edge -> edge.kind(kind)).edge("a", "b", edge -> edge.kind(kind));
  }

  private static List<Finding> found(Scenario scenario, String code) {
    return Checks.run(scenario).findings().stream().filter(one -> one.code().equals(code)).toList();
  }

  private static void assertOne(
      Scenario scenario, String code, double foundMetres, double neededMetres) {
    List<Finding> findings = found(scenario, code);
    assertEquals(1, findings.size(), findings::toString);
    assertEquals(foundMetres, findings.get(0).shortfall().foundMetres(), 0.05);
    assertEquals(neededMetres, findings.get(0).shortfall().neededMetres(), 0.001);
  }

  private Scenario withBuilding(double south, double north) {
    Scenario scenario = sketch.scenario();
    List<Point> corners =
        List.of(
            new Point(100, south),
            new Point(200, south),
            new Point(200, north),
            new Point(100, north));
    return scenario.withLayout(
        scenario.layout().withAreas(List.of(new Area(Area.Kind.TERMINAL, "Pier", corners))));
  }

  @Test
  void aRoomyAirportHasNoFinding() {
    assertEquals(List.of(), Checks.run(sketch.scenario()).findings());
  }

  @Test
  void parallelTaxiwaysNeedMoreRoomThanTaxilanes() {
    assertOne(withParallel(42, EdgeKind.TAXIWAY).scenario(), "clearance-taxiways", 42, 44);
    sketch
        .edge("p", "q", edge -> edge.kind(EdgeKind.APRON))
        .edge("a", "b", edge -> edge.kind(EdgeKind.APRON));
    assertEquals(List.of(), found(sketch.scenario(), "clearance-taxiways"));
  }

  @Test
  void twoCodeLettersNeedTheMeanOfTheirFigures() {
    withParallel(50, EdgeKind.TAXIWAY).edge("p", "q", edge -> edge.largestCode(WingspanCode.E));
    assertOne(sketch.scenario(), "clearance-taxiways", 50, (44 + 76) / 2.0);
  }

  @Test
  void aForkAndTheCurveOfAJunctionAreNoParallels() {
    sketch.node("p", 300, 240).edge("a", "p");
    sketch
        .node("q", 800, 150)
        .edge(
            "b",
            "q",
            edge ->
                edge.bends(List.of(new Point(520, 194), new Point(545, 193), new Point(570, 180))));
    assertEquals(List.of(), found(sketch.scenario(), "clearance-taxiways"));
  }

  @Test
  void aBuildingIsMeasuredAgainstTheEditableFigures() {
    Scenario scenario = withBuilding(220, 260);
    assertOne(scenario, "clearance-building", 20, 26);
    assertEquals(
        "Edge a-b is 20 m from the building Pier; code C needs 26 m",
        found(scenario, "clearance-building").get(0).message());
    assertOne(
        scenario.withSettings(Settings.DEFAULTS.with(DesignSettings.CODE, WingspanCode.E)),
        "clearance-building",
        20,
        43.5);
    Settings lax =
        Settings.DEFAULTS.with(Clearance.TAXIWAY_TO_OBJECT.setting(WingspanCode.C), 20.0);
    assertEquals(List.of(), found(scenario.withSettings(lax), "clearance-building"));
  }

  @Test
  void aTaxiwayWhollyInsideABuildingRunsThroughIt() {
    sketch.node("p", 140, 440).node("q", 160, 460).edge("p", "q");
    assertOne(withBuilding(400, 500), "clearance-building", 0, 26);
  }

  @Test
  void aTaxiwayThroughAStandIsFoundUnlessItIsClosed() {
    sketch.node("p", 1400, 290).node("q", 1600, 290).edge("p", "q");
    assertOne(sketch.scenario(), "clearance-parked", 0, 26);
    Finding finding = found(sketch.scenario(), "clearance-parked").get(0);
    assertEquals(
        "Edge p-q runs through a code C aircraft on stand A3; code C needs 26 m",
        finding.message());
    assertEquals(List.of("p-q", "A3"), finding.subjects().stream().map(Subject::id).toList());
    assertEquals(
        List.of(),
        found(sketch.edge("p", "q", edge -> edge.closed(true)).scenario(), "clearance-parked"));
  }

  @Test
  void aLeadInThroughAnotherStandIsFound() {
    sketch.stand("A4", 1500, 400).edge("A4", "f", edge -> edge.kind(EdgeKind.LEAD_IN));
    assertOne(sketch.scenario(), "clearance-parked", 0, 22.5);
  }

  @Test
  void neighbouringStandsAreMeasuredFromWingtipToWingtipUnlessOneExcludesTheOther() {
    Scenario scenario =
        sketch.stand("A4", 1538, 300).node("g", 1538, 200).edge("A4", "g").scenario();
    assertOne(scenario, "clearance-stands", 2, 4.5);
    StandRules rules = StandRules.NONE.with("A4", StandRule.NONE.withExcludes(List.of("A3")));
    assertEquals(
        List.of(),
        found(
            scenario.withOperations(scenario.operations().withStandRules(rules)),
            "clearance-stands"));
  }

  @Test
  void onlyWhatAnEditCausedOrMadeWorseIsNew() {
    List<Finding> before = found(withBuilding(220, 260), "clearance-building");
    assertEquals(
        1, NewFindings.between(before, found(withBuilding(215, 260), "clearance-building")).size());
    assertEquals(
        List.of(),
        NewFindings.between(before, found(withBuilding(223, 260), "clearance-building")));
    sketch
        .node("m", 50, 200)
        .edge("a", "b", edge -> edge.to("m"))
        .edge("m", "b", edge -> edge.name("B"));
    assertEquals(
        List.of(),
        NewFindings.between(before, found(withBuilding(220, 260), "clearance-building")));
  }

  @Test
  void theLargestAircraftIsThatOfTheBestWayThereAndBack() {
    sketch
        .edge("a", "b", edge -> edge.largestCode(WingspanCode.C))
        .edge("b", "c", edge -> edge.largestCode(WingspanCode.D));
    LargestAircraft largest = LargestAircraft.byCodeLetters(sketch.stand("A9", 0, 900).scenario());
    assertEquals(
        Map.of("A1", WingspanCode.D, "A2", WingspanCode.F, "A3", WingspanCode.F),
        largest.byStand());
    assertEquals(WingspanCode.C, largest.byEdge().get("a-b"));
  }

  @Test
  void aBuildingLimitsTheLargestAircraftByClearances() {
    Scenario scenario = withBuilding(222, 260);
    assertEquals(WingspanCode.F, LargestAircraft.byCodeLetters(scenario).byEdge().get("a-b"));
    assertEquals(WingspanCode.B, LargestAircraft.byClearances(scenario).byEdge().get("a-b"));
  }
}
