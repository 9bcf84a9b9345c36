package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.GeoPoint;
import org.towbar.model.Node;
import org.towbar.model.Place;

class GmTest {
  private final String text = Result.fixture("small_GM.txt");

  @Test
  void firstDialectIsKeptAsGiven() {
    Result result = Result.of(text);
    assertEquals(
        List.of("1", "2", "3", "4", "5"), result.layout().nodes().stream().map(Node::id).toList());
    assertEquals(
        List.of(55.5, 100.0, 250.25, 2000.0),
        result.layout().edges().stream().map(result.layout()::lengthMetres).toList());
    assertTrue(result.layout().edge("3").oneWay());
    assertEquals(new GeoPoint(50.0025, 8), result.layout().origin().orElseThrow());
    assertEquals("Drawn for Towbar's tests.", result.imported().scenario().credit());
    assertEquals(
        List.of(
            Flight.of("7", FlightType.DEPARTURE, Place.node("1"), Place.node("4"), 0)
                .withTime(600_000, Flight.TimeKind.AT_DESTINATION),
            Flight.of("8", FlightType.TOW, Place.node("1"), Place.node("3"), 60_000)),
        result.imported().scenario().flights());
  }

  @Test
  void secondDialectHasQuotesSecondsDegreesAndBareRunwayNodes() {
    Result result = Result.of(Result.fixture("quoted_GM.txt"));
    assertEquals(
        Flight.of("1", FlightType.DEPARTURE, Place.node("G1"), Place.node("R0"), 3_600_000),
        result.imported().scenario().flights().get(0));
    assertEquals("R0", result.end("09").entries().get(0).id());
    assertEquals(67, result.metres(result.layout().edgesAt("G1")), 1e-9);
    assertEquals(720 + 575 + 222, result.metres(List.of(result.layout().edge("3"))), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "55.5 | -55.5 | 5 | must be between 0",
        "55.5 | NaN | 5 | must be a number",
        "55.5 | 1e9 | 5 | must be between 0",
        ";2;2;3; | ;2;2;33; | 6 | unknown node 33",
        ";2;2;3; | ;1;2;3; | 6 | edge id 1 is repeated",
        ";3;4;1; | ;3;4;yes; | 7 | 0 or 1",
        ";5;0;0; | ;4;0;0; | 15 | node id 4 is repeated",
        "50.0025 | 95 | 11 | latitude",
        ";8;other | ;7;other | 19 | aircraft id 7 is repeated",
        ";8;other | ;8;tug | 19 | not tug",
        "other;1;3 | other;1;9 | 19 | unknown node 9",
        "[0,60000,90000] | [-1,-1,-1] | 19 | neither",
        "[0,60000,90000] | 60000 | 19 | three whole numbers",
        "edge_id;start_node | edge_id;from | 3 | no column start_node"
      })
  void faultsNameTheirLineAndCause(String good, String bad, int line, String cause) {
    Result.assertRefused(text.replace(good, bad), "", line, cause);
  }

  @Test
  void cutOffFileIsRefused() {
    Result.assertRefused(text.substring(0, text.indexOf("60000,9")), "", 19, "cut off");
    Result.assertRefused(
        text.substring(0, text.indexOf("%SECTION%1%;Aircraft")), "", 15, "cut off");
    Result.assertRefused(text.replace("%END", ""), "", 20, "add the line %END");
  }

  @Test
  void fileWithoutEndMarkerIsRefusedWhenCutInsideALine() {
    String bare = text.replaceAll("%(DESCRIPTION|END).*\n?", "");
    for (int length = bare.indexOf("%SECTION%1%;Aircraft") + 1;
        length < bare.length() - 2;
        length++) {
      String cut = bare.substring(0, length);
      if (!cut.endsWith("\n") && !cut.matches("(?s).*\\];1?")) {
        Result.assertRefused(cut, "", (int) cut.lines().count(), "");
      }
    }
    assertEquals(2, Result.of(bare.strip()).imported().scenario().flights().size());
    String layoutOnly = bare.substring(0, bare.indexOf("%SECTION%1%;Aircraft"));
    assertEquals(1, Result.of(layoutOnly).notes("no-aircraft"));
  }

  @Test
  void endlessLineIsRefused() {
    Result.assertRefused(text.replace("%END", "x".repeat(200_000)), "", 20, "longer than");
  }
}
