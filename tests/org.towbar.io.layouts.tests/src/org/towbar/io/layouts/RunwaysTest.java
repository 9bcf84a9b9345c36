package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.Runway;

class RunwaysTest {
  private final Sketch taxiways =
      new Sketch()
          .add("taxiway ref=A", 0, 200, 1000, 200, 2000, 200)
          .add("parking_position ref=1", 1000, 200, 1000, 270);

  private Sketch linkedAt(double y) {
    return taxiways.add("taxiway", 0, 200, 0, y).add("taxiway", 2000, 200, 2000, y);
  }

  @Test
  void piecesAndDisplacedThresholdsAreOneRunwayWithoutItsStopway() {
    Result result =
        linkedAt(0)
            .add("runway runway=displaced_threshold", 300, 0, 0, 0)
            .add("runway ref=9-27", 300, 0, 1200, 0)
            .add("runway", 1200, 0, 2000, 0)
            .add("runway runway=stopway", 2000, 0, 2100, 0)
            .read();
    assertEquals(
        List.of("09/27"), result.layout().places().runways().stream().map(Runway::name).toList());
    result.assertAt(0, 0, result.end("09").entries().get(0).position());
    result.assertAt(2000, 0, result.end("27").threshold());
    assertEquals(List.of(), result.edges(Edge::taxiable));
  }

  @Test
  void areaBecomesACentreLineThatTaxiwaysAtItsEdgeReach() {
    Result result =
        linkedAt(30)
            .add("runway ref=09/27 area=yes", -20, -30, 2020, -30, 2020, 30, -20, 30, -20, -30)
            .read();
    result.assertAt(0, 0, result.end("09").entries().get(0).position());
    assertEquals(60, result.named("09/27").get(0).widthMetres());
  }

  @Test
  void unnamedParallelsAreNamedByBearingAndSide() {
    Result result =
        linkedAt(-400).add("runway", 0, 0, 2000, 0).add("runway", 2000, -400, 0, -400).read();
    result.assertAt(0, 0, result.end("09L").threshold());
    result.assertAt(2000, -400, result.end("27L").threshold());
  }

  @Test
  void taxiwayThatCrossesWithoutANodeGetsOne() {
    Result result =
        linkedAt(0)
            .add("runway ref=09/27", 0, 0, 2000, 0)
            .add("taxiway", 1000, 200, 1000, -200)
            .read();
    result.assertAt(1000, 0, result.end("09").connections().get(1).position());
    assertEquals(1, result.notes("runway-crossing"));
  }

  @Test
  void taxiwayAlongTheCentreLineIsNotAShortCut() {
    Result result =
        linkedAt(0)
            .add("runway ref=09/27", 0, 0, 2000, 0)
            .add("taxiway ref=X", 0, 0, 900, 0, 2000, 0)
            .read();
    assertEquals(List.of(), result.named("X"));
  }

  @Test
  void runwayIsTaxiableOnlyWhereItIsTheOnlyWayToAThreshold() {
    Result result =
        taxiways
            .add("runway ref=09/27", 0, 0, 2000, 0)
            .add("taxiway", 0, 200, 0, 0)
            .add("taxiway", 1000, 200, 1000, 0)
            .read();
    assertEquals(1000, result.metres(result.edges(Edge::taxiable)), 1);
    result.assertAt(2000, 0, result.end("27").entries().get(0).position());
  }

  @Test
  void oneWayExitIsNoWayToAThreshold() {
    taxiways
        .add("runway ref=09/27", 0, 0, 2000, 0)
        .add("taxiway", 0, 200, 0, 0)
        .add("taxiway", 1000, 200, 1000, 0);
    Result result = taxiways.add("taxiway oneway=yes", 2000, 0, 2000, 200).read();
    assertEquals(1000, result.metres(result.edges(Edge::taxiable)), 1);
  }

  @Test
  void apronAcrossTheRunwayIsReachedAlongIt() {
    Result result =
        linkedAt(0)
            .add("parking_position ref=3", 1100, 270)
            .add("runway ref=09/27", 0, 0, 2000, 0)
            .add("taxiway", 300, 0, 300, -400)
            .add("parking_position ref=2", 360, -300)
            .read();
    assertEquals(300, result.metres(result.edges(Edge::taxiable)), 1);
  }
}
