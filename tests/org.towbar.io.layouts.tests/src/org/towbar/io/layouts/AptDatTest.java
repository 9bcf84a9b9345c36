package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.GeoPoint;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.WingspanCode;

class AptDatTest {
  private final String text = Result.fixture("small.apt.dat");
  private final Result result = Result.of(text);

  @Test
  void standsAreJoinedToTaxiwaysAndNotToTruckRoutes() {
    assertEquals(List.of("Gate 1", "Gate 2#1", "Gate 2#2"), result.stands());
    assertEquals(3, result.routable());
    assertEquals(78, result.metres(result.layout().edgesAt("Gate 1")), 1);
    assertEquals(
        Map.of("helipads", 1, "starting positions on a runway", 1, "truck routes", 1),
        result.imported().skipped());
  }

  @Test
  void runwaysOneWayEdgesAndHoldingPointsAreKept() {
    assertEquals(45, result.named("09/27").get(0).widthMetres());
    // A route along the runway is kept only while the one-way exit leaves no other way to 27.
    assertEquals(
        result.end("27").threshold().distanceTo(result.end("09").entries().get(0).position()),
        result.metres(result.edges(Edge::taxiable)),
        1);
    assertEquals(List.of(), Result.of(text.replace("oneway", "twoway")).edges(Edge::taxiable));
    assertEquals(result.named("A2"), result.edges(Edge::oneWay));
    assertEquals(
        1,
        result.layout().nodes().stream()
            .filter(node -> node.kind() == NodeKind.HOLDING_POINT)
            .count());
  }

  @Test
  void standTakesNoLargerAircraftThanItsTaxiway() {
    assertEquals(WingspanCode.D, result.layout().node("Gate 1").largestCode());
    assertEquals(WingspanCode.C, result.layout().node("Gate 2#1").largestCode());
  }

  @Test
  void editorsDefaultCodeIsDropped() {
    Result narrow = Result.of(text.replaceAll("taxiway_.", "taxiway_A"));
    assertEquals(List.of(), narrow.edges(edge -> edge.largestCode() != null));
    assertEquals(WingspanCode.E, narrow.layout().node("Gate 1").largestCode());
  }

  @Test
  void pavementKeepsItsCurveAndItsHole() {
    List<Point> outline = result.layout().areas().get(0).outline();
    GeoPoint origin = result.layout().origin().orElseThrow();
    assertTrue(Polyline.around(outline).encloses(origin.project(new GeoPoint(50.002, 8.0162))));
    assertFalse(Polyline.around(outline).encloses(origin.project(new GeoPoint(50.0031, 8.0094))));
  }

  @Test
  void headerBlankLinesAndLineEndsMakeNoDifference() {
    String bare = text.substring(text.indexOf("1 10 0 0 X002")).replace("99\n", "");
    assertEquals(
        result.layout(), Result.of(bare.replace("\n", "\r\n\r\n").replace(" ", " \t")).layout());
  }

  @Test
  void airportIsPickedByIdentifierOrIcaoCode() {
    assertEquals(result.layout(), Result.of(text, "xbbb").layout());
    assertEquals("X002 Small Field", Result.of(text, "X002").imported().scenario().name());
    Result.assertRefused(text, "XAAA", 0, "XAAA Grass Strip has no taxi network");
    Result.assertRefused(text, "ZZZZ", 0, "X002 Small Field");
    Result.assertRefused(text + text.replace("X002", "X003"), "", 0, "--airport");
  }

  @Test
  void fieldWhoseOnlyRouteIsItsRunwayStillRoutes() {
    assertEquals(
        3,
        Result.of(text.replaceAll("1202 .*taxiway.*\n", "").replace("50.0027", "50.0007"))
            .routable());
  }

  @Test
  void faultsNameTheirLine() {

    Result.assertRefused(text.replace("both 4", "both 3"), "", 23, "repeated");
    Result.assertRefused(text.replace("50.0008", "NaN"), "", 21, "NaN");
    Result.assertRefused(text.substring(0, text.indexOf(" oneway")), "", 31, "cut off");
    assertEquals(1, Result.of(text.replace("\n99\n", "\n")).notes("no-end"));
  }
}
