package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.model.EdgeKind;
import org.towbar.solver.Progress;

class StandsTest {
  private final Sketch map = Sketch.airport();

  @Test
  void lineMayBeDrawnEitherWay() {
    Result result =
        map.add("parking_position ref=1", 500, 200, 500, 270)
            .add("parking_position ref=2", 1000, 270, 1000, 200)
            .read();
    result.assertLeadIn("1", 500, 270, 500, 200);
    result.assertLeadIn("2", 1000, 270, 1000, 200);
    assertEquals(List.of(), result.imported().notes());
  }

  @Test
  void lineAndPointAreOneStand() {
    Result result =
        map.add("parking_position ref=1", 500, 200, 500, 280)
            .add("parking_position ref=1", 501, 260)
            .read();
    assertEquals(List.of("1"), result.stands());
    result.assertLeadIn("1", 500, 260, 500, 200);
  }

  @Test
  void unnamedLineThenNamedLineThenPointAreOneLeadIn() {
    Result result =
        map.add("parking_position", 500, 200, 520, 230)
            .add("parking_position ref=1", 520, 230, 520, 280)
            .add("parking_position ref=1", 520, 280)
            .read();
    assertEquals(List.of("1"), result.stands());
    result.assertLeadIn("1", 520, 280, 500, 200);
  }

  @Test
  void severalLinesOfOneNameAreOneStand() {
    Result result =
        map.add("parking_position ref=1", 500, 200, 520, 270)
            .add("parking_position ref=1", 560, 200, 520, 270)
            .read();
    result.assertLeadIn("1", 520, 270, 500, 200);
    assertEquals(1, result.skipped("second ways into a stand"));
  }

  @Test
  void loosePointAndLooseLineAreJoinedBySplittingTheTaxiway() {
    Result result =
        map.add("parking_position ref=1", 700, 260)
            .add("parking_position ref=2", 840, 280, 810, 220)
            .read();
    result.assertLeadIn("1", 700, 260, 700, 200);
    result.assertLeadIn("2", 840, 280, 800, 200);
    assertEquals(2000, result.metres(result.named("A")), 1);
    assertEquals(2, result.notes("stand-joined"));
  }

  @Test
  void lineThatOvershootsEndsAtTheTaxiway() {
    map.add("parking_position ref=1", 700, 270, 700, 190)
        .read()
        .assertLeadIn("1", 700, 270, 700, 200);
  }

  @Test
  void standDrawnThroughIsADeadEnd() {
    Result result =
        map.add("taxiway ref=B", 0, 200, 0, 320, 500, 320, 600, 320)
            .add("parking_position ref=1", 500, 200, 500, 320)
            .read();
    assertEquals(1, result.layout().edgesAt("1").size());
    result.assertAt(500, 260, result.layout().node("1").position());
  }

  @Test
  void pointOnAThroughTaxiwayIsMovedAside() {
    Result result = map.add("parking_position ref=1", 500, 200).read();
    assertEquals(1, result.notes("stand-moved"));
    assertEquals(1, result.routable());
  }

  @Test
  void deadEndLineThatServesARowIsATaxilaneUnlessAskedOtherwise() throws IOException {
    map.add("parking_position", 500, 200, 500, 260, 500, 320, 500, 380);
    for (int i = 0; i < 3; i++) {
      map.add("parking_position ref=" + i, 500, 260 + 60 * i, 560, 260 + 60 * i);
    }

    Input input = Input.ofText("map", map.text(Sketch.Format.XML));
    new Result(
            Documents.open(
                input, ImportOptions.NONE.with("shared-lines", "lead-ins"), Progress.NONE))
        .assertLeadIn("1", 560, 320, 500, 200);
    Result result = map.read();
    assertEquals(List.of("0", "1", "2"), result.stands());
    result.assertLeadIn("1", 560, 320, 500, 320);
    assertEquals(180, result.metres(result.edges(edge -> edge.kind() == EdgeKind.APRON)), 1);
  }

  @Test
  void sharedLineBetweenTwoTaxiwaysIsATaxilane() {
    map.add(
        "parking_position", 500, 200, 500, 300, 700, 300, 800, 300, 900, 300, 1000, 300, 1000, 200);
    for (int x = 700; x <= 900; x += 100) {
      map.add("parking_position ref=" + x, x, 300, x, 360);
    }
    map.read().assertLeadIn("800", 800, 360, 800, 300);
  }

  @Test
  void standsThatShareAShortStubEachReachTheTaxiway() {
    Result result =
        map.add("parking_position", 500, 200, 500, 220)
            .add("parking_position ref=1L", 500, 220, 480, 270)
            .add("parking_position ref=1R", 500, 220, 520, 270)
            .read();
    result.assertLeadIn("1L", 480, 270, 500, 200);
    result.assertLeadIn("1R", 520, 270, 500, 200);
  }

  @Test
  void taxiwaySpurAndForkBecomeTheLeadIn() {
    Result result =
        map.add("taxiway", 500, 200, 500, 270)
            .add("parking_position ref=1", 500, 270)
            .add("taxiway", 1000, 200, 1020, 230, 1050, 200)
            .add("parking_position ref=2", 1020, 230, 1020, 290)
            .read();
    result.assertLeadIn("1", 500, 270, 500, 200);
    result.assertLeadIn("2", 1020, 290, 1000, 200);
  }

  @Test
  void gateStandsInOnlyWhereNoParkingPositionIsMapped() {
    Result result =
        map.add("parking_position ref=1", 500, 260)
            .add("gate ref=G1", 500, 280)
            .add("gate ref=G9", 1500, 280)
            .read();
    assertEquals(List.of("1", "G9"), result.stands());
    assertEquals(2, result.routable());
  }

  @Test
  void unnamedStandIsNamedAfterItsGate() {
    map.add("parking_position", 500, 260)
        .add("parking_position", 560, 260)
        .add("gate ref=B7", 545, 285);
    map.read().assertLeadIn("B7", 560, 260, 560, 200);
  }

  @Test
  void rowOfNumberedDeadEndsIsStands() {
    for (int i = 1; i <= 3; i++) {
      map.add("taxiway ref=" + i, 400 + 50 * i, 200, 400 + 50 * i, 270);
    }
    map.add("taxiway ref=27", 2000, 200, 2000, 270);
    assertEquals(List.of("1", "2", "3"), map.add("gate ref=2", 500, 290).read().stands());
  }

  @Test
  void unnamedAndSameNamedStandsGetDistinctIds() {
    Result result =
        map.add("parking_position ref=7", 300, 260)
            .add("parking_position ref=7", 900, 260)
            .add("parking_position", 1200, 260)
            .add("parking_position", 1300, 260)
            .read();
    assertEquals(List.of("7#1", "7#2", "stand#1", "stand#2"), result.stands());
    assertEquals(2, result.layout().places().stands("7").size());
  }

  @Test
  void standIsNeverJoinedAcrossARunway() {
    Result result = map.add("parking_position ref=1", 1000, -40).read();
    assertEquals(List.of(), result.layout().edgesAt("1"));
    assertEquals(1, result.notes("stand-loose"));
  }

  @Test
  void standIsNotJoinedThroughATerminal() {
    map.add("taxiway ref=B", 0, 200, 0, 400, 800, 400)
        .add("terminal", 400, 240, 600, 240, 600, 270, 400, 270, 400, 240)
        .add("parking_position ref=1", 500, 280)
        .read()
        .assertLeadIn("1", 500, 280, 500, 400);
  }
}
