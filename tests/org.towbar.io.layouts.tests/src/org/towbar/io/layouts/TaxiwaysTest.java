package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.WingspanCode;

class TaxiwaysTest {
  private final Sketch map = Sketch.airport();

  @Test
  void shapePointsBecomeBendsAndKeepTheLength() {
    Result result =
        map.add("taxiway ref=B width=23 maxspan=36", 500, 200, 500, 300, 530, 340)
            .add("taxiway ref=B width=23 maxspan=36", 1000, 200, 1000, 340, 530, 340)
            .read();
    Edge edge = result.named("B").get(0);
    assertEquals(List.of(edge), result.named("B"));
    assertEquals(3, edge.bends().size());
    assertEquals(760, result.layout().lengthMetres(edge), 0.5);
    assertEquals(23, edge.widthMetres());
    assertEquals(WingspanCode.C, edge.largestCode());
  }

  @ParameterizedTest
  @CsvSource({"yes, 500", "-1, 1000"})
  void oneWayKeepsItsDirection(String tag, double startX) {
    Result result = map.add("taxiway ref=B oneway=" + tag, 500, 200, 700, 300, 1000, 200).read();
    Edge edge = result.named("B").get(0);
    assertTrue(edge.oneWay());
    result.assertAt(startX, 200, result.layout().node(edge.from()).position());
  }

  @ParameterizedTest
  @CsvSource({"200, 1", "202, 1", "240, 1", "300, 0"})
  void onlySmallGapsAreClosed(double endY, int routable) {
    Result result =
        map.add("taxiway ref=B", 700, endY, 700, 800)
            .add("parking_position ref=1", 760, 700)
            .read();
    assertEquals(routable, result.routable());
    assertEquals(routable, result.notes("gap-closed"));
  }

  @Test
  void gapIsNeverClosedAcrossARunway() {
    Result result =
        map.add("taxiway ref=N", 500, 200, 500, 29)
            .add("taxiway ref=S", 500, -29, 500, -500)
            .add("parking_position ref=1", 560, -400)
            .read();
    assertEquals(0, result.routable());
  }

  @Test
  void piecesThatCrossGetAJunctionUnlessOneIsABridge() {
    map.add("parking_position ref=1", 760, 700);
    assertEquals(
        1,
        Sketch.airport()
            .add("parking_position ref=1", 760, 700)
            .add("taxiway", 700, 120, 700, 800)
            .read()
            .routable());
    assertEquals(0, map.add("taxiway bridge=yes", 700, 120, 700, 800).read().routable());
  }

  @Test
  void oneWayLaneThatStopsBesideAnotherLeadsIntoIt() {
    Result result =
        map.add("taxiway oneway=yes", 500, 200, 700, 600)
            .add("taxiway oneway=yes", 740, 600, 1000, 200)
            .add("parking_position ref=1", 550, 450)
            .read();
    assertEquals(1, result.routable());
  }

  @Test
  void disusedAndRepeatedLinesAreCounted() {
    Result result =
        map.add("taxiway ref=X disused=yes", 500, 200, 500, 0)
            .add("taxiway ref=Y", 0, 200, 0, 0)
            .read();
    assertEquals(List.of(), result.edges(edge -> edge.name().matches("[XY]")));
    assertEquals(1, result.skipped("disused or unbuilt aeroways"));
    assertEquals(1, result.skipped("repeated or zero-length taxiways"));
  }

  @Test
  void holdingPointsAndOutlinesAreKept() {
    Result result =
        map.add("holding_position ref=H1", 0, 90)
            .add("apron name=North", 400, 250, 900, 250, 900, 600, 400, 600, 400, 250)
            .add("taxiway ref=L", 500, 200, 500, 550)
            .read();
    Node hold =
        result.layout().nodes().stream()
            .filter(node -> node.kind() == NodeKind.HOLDING_POINT)
            .findFirst()
            .orElseThrow();
    assertEquals("H1", hold.name());
    result.assertAt(0, 90, hold.position());
    assertEquals("North", result.layout().areas().get(0).name());
    assertEquals(EdgeKind.APRON, result.named("L").get(0).kind());
  }

  @Test
  void ringThatTouchesOnceHasNoEdgeFromANodeToItself() {
    Result result = map.add("taxiway ref=R", 500, 200, 450, 300, 550, 300, 500, 200).read();
    assertEquals(2, result.named("R").size());
    assertEquals(List.of(), result.edges(edge -> edge.from().equals(edge.to())));
  }
}
