package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;
import org.towbar.solver.Airfield;

class LayoutChecksTest {
  private final Sketch sketch = new Sketch();

  @Test
  void aSoundLayoutHasNoFindings() {
    assertEquals(
        new CheckReport(2, 2, List.of("09", "27"), List.of()), Checks.run(sketch.scenario()));
  }

  @Test
  void anIslandIsOneFindingThatNamesItsStands() {
    sketch.node("p", 0, 900).node("q", 100, 900).edge("p", "q", edge -> edge.name("K"));
    sketch.stand("K1", 0, 950).edge("K1", "p").stand("K2", 100, 950).edge("K2", "q");
    Finding finding = sketch.only("island");
    assertEquals(
        "An island of 200 m (taxiway K; stands K1 and K2) is not joined to the rest of the airport",
        finding.message());
    assertEquals(Severity.ERROR, finding.severity());
    assertEquals(2, Checks.run(sketch.scenario()).standsRoutable());
  }

  @Test
  void anIslandWithoutStandsIsOnlyAWarning() {
    sketch.node("p", 0, 900).node("q", 100, 900).edge("p", "q");
    assertEquals(Severity.WARNING, sketch.only("island").severity());
  }

  @Test
  void looseStandsAndNodes() {
    sketch.stand("B1", 0, 900).node("p", 50, 900);
    assertEquals(List.of("loose-stand", "loose-node"), sketch.codes());
  }

  @Test
  void aOneWayLaneTrapsItsStand() {
    sketch.node("p", 0, 400).edge("a", "p", edge -> edge.oneWay(true));
    sketch.stand("B1", 50, 400).edge("B1", "p");
    assertEquals(List.of("stand-unroutable", "one-way-trap"), sketch.codes());
    List<Finding> findings = Checks.run(sketch.scenario()).findings();
    assertTrue(findings.get(0).message().startsWith("Stand B1 cannot reach a runway"));
    assertEquals(new Subject(Subject.Kind.EDGE, "a-p"), findings.get(1).subjects().get(0));
  }

  @Test
  void aOneWayLoopIsNoTrap() {
    sketch.edge("b", "c", edge -> edge.oneWay(true));
    assertEquals(List.of(), sketch.codes());
  }

  @Test
  void aStandBehindAnotherCannotBeUsed() {
    sketch.stand("B1", 500, 320).edge("B1", "A1");
    assertEquals(new Point(500, 320), sketch.only("stand-unroutable").position());
  }

  @Test
  void aRunwayWithNoConnection() {
    sketch.node("p", 0, -900).node("q", 2000, -900).runway("p", "q", "10/28");
    assertEquals(
        "Runway 10/28 has no connection to an open taxiway",
        sketch.only("runway-unconnected").message());
  }

  @Test
  void aLayoutWithNoRunway() {
    sketch.edge("w", "e").only("no-runway");
  }

  @Test
  void anEdgeWithNoLength() {
    sketch.edge("b", "c", edge -> edge.lengthMetres(0.0));
    assertEquals("Edge b-c has no length", sketch.only("zero-length").message());
  }

  @Test
  void aCrossingIsFoundWhereItIs() {
    sketch.node("p", 200, 300).node("q", 200, 100).edge("a", "p").edge("p", "q");
    assertEquals(new Point(200, 200), sketch.only("crossing").position());
  }

  @Test
  void aDeadEndJustShortOfATaxiway() {
    sketch.node("p", 200, 300).node("q", 200, 201).edge("a", "p").edge("p", "q");
    assertEquals("Edge p-q ends beside edge a-b without joining it", sketch.only("gap").message());
  }

  @Test
  void twoStandsWithOneName() {
    sketch.add(Node.of("twin", NodeKind.STAND, "A1", new Point(500, 140))).edge("twin", "b");
    assertEquals(2, sketch.only("repeated-name").subjects().size());
  }

  @Test
  void aCheckThatThrowsIsNamedAndTheOthersStillRun() {
    Check broken =
        inspection -> {
          throw new IllegalStateException("out of order");
        };
    Check sound = inspection -> List.of(Finding.error("own", "Found"));
    List<Finding> findings = Checks.run(sketch.scenario(), List.of(broken, sound)).findings();
    assertEquals(List.of("own", "check-failed"), findings.stream().map(Finding::code).toList());
    assertTrue(
        findings.get(1).message().matches(".*LayoutChecksTest.*plug-in org.towbar.*out of order"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void routableStandsAreThoseThatTheSolverCanRoute(long seed) {
    Random random = new Random(seed);
    Layout whole = Sample.scenario().layout();
    List<Edge> edges =
        whole.edges().stream()
            .map(
                e ->
                    e.toBuilder()
                        .closed(random.nextInt(25) == 0)
                        .oneWay(random.nextInt(8) == 0)
                        .build())
            .toList();
    Layout layout = whole.withGraph(whole.nodes(), edges);
    Airfield airfield = Airfield.of(layout, Settings.DEFAULTS);
    List<Place> ends =
        layout.places().runwayEnds().stream().map(end -> Place.runway(end.name())).toList();
    BiFunction<Place, Place, Boolean> routes =
        (from, to) -> airfield.unimpeded(Flight.of("f", FlightType.TOW, from, to, 0)).isPresent();
    long routable =
        layout.stands().stream()
            .map(stand -> Place.node(stand.id()))
            .filter(stand -> ends.stream().anyMatch(end -> routes.apply(stand, end)))
            .filter(stand -> ends.stream().anyMatch(end -> routes.apply(end, stand)))
            .count();
    CheckReport report = Checks.run(Sample.scenario().withLayout(layout));
    assertEquals(routable, report.standsRoutable());
    assertTrue(report.findings().stream().noneMatch(f -> f.code().equals("check-failed")));
  }
}
