package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.LayerRole;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.solver.Progress;

class DxfTest {
  private final Cad cad = Cad.airport();

  private Cad withStand() {
    return cad.line("STANDS", 500, 200, 500, 280).text("STANDS", 503, 270, "12");
  }

  private static void assertAt(double x, double y, Result result, String stand) {
    assertEquals(0, result.layout().node(stand).position().distanceTo(new Point(x, y)), 0.05);
  }

  @Test
  void linesThatCrossOrNearlyMeetAreJoinedAndTakeTheTextBesideThem() {
    Result result =
        withStand()
            .text("TEXT", 900, 205, "TWY~A")
            .text("TEXT", 30, 20, "08")
            .text("TEXT", 1960, 20, "26")
            .text("TEXT", 505, 240, "Check~this~level~on~site")
            .text("TEXT", 500, 240, "58")
            .text("TEXT", 1000, 60, "31")
            .read();
    assertEquals(List.of("12"), result.stands());
    assertEquals(1, result.routable());
    assertEquals(2000, result.metres(result.named("A")), 1);
    assertEquals(2, result.end("26").connections().size());
    assertEquals(1, result.notes("local-grid"));
  }

  /** Each is half a circle of radius 100 m, north of the taxiway. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ARC 8 TAXILANE 10 1000 20 200 40 100 50 0 51 180",
        "ARC 8 TAXILANE 10 -1000 20 200 40 100 50 0 51 180 230 -1",
        "ELLIPSE 8 TAXILANE 10 1000 20 200 11 100 21 0 40 1 41 0 42 3.14159265",
        "LWPOLYLINE 8 TAXILANE 10 900 20 200 42 -1 10 1100 20 200",
        "POLYLINE 8 TAXILANE 0 VERTEX 10 1100 20 200 42 1 0 VERTEX 10 900 20 200 0 SEQEND",
        "SPLINE 8 TAXILANE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 41 1 41 0.70711 41 1 41 0.70711 41 1 10 900 20 200 10 900 20 300 10 1000 20 300 10 1100 20 300 10 1100 20 200",
        "SPLINE 8 TAXILANE 71 3 11 900 21 200 11 907.6 21 238.3 11 929.3 21 270.7 11 961.7 21 292.4 11 1000 21 300 11 1038.3 21 292.4 11 1070.7 21 270.7 11 1092.4 21 238.3 11 1100 21 200"
      })
  void everySortOfCurveIsFollowed(String entity) {
    Result result = cad.add(entity).read();
    List<Edge> lanes = result.edges(edge -> edge.kind() == EdgeKind.APRON);
    assertEquals(Math.PI * 100, result.metres(lanes), 1);
    assertEquals(0, result.layout().line(lanes.get(0)).distanceTo(new Point(1000, 300)), 0.2);
  }

  @Test
  void aLeadInOfSeveralPiecesIsOneStand() {
    Result result =
        cad.add("ARC 8 LEAD_IN 10 470 20 230 40 30 50 270 51 0")
            .line("LEAD_IN", 500, 230, 500, 260)
            .line("LEAD_IN", 500, 300, 500, 260)
            .line("LEAD_IN", 497, 290, 503, 290)
            .add("MTEXT 8 STAND_NO 10 503 20 235 1 {\\fArial|b1;\\U+00C5}7")
            .read();
    assertEquals(List.of("Å7"), result.stands());
    assertAt(500, 300, result, "Å7");
  }

  @Test
  void aBlockWithAttributesIsAStandAndNotItsPicture() {
    cad.block("MARK", "0 CIRCLE 8 0 10 0 20 0 40 2 0 LINE 8 0 10 -4 20 0 11 4 21 0");
    for (int i = 1; i <= 2; i++) {
      cad.add(
          "INSERT 8 PARKING 2 MARK 10 %d 20 280 0 ATTRIB 2 OWNER 1 Cargo 0 ATTRIB 2 STAND_NO 1 C%d 0 SEQEND"
              .formatted(500 * i, i));
    }
    assertEquals(List.of("C1", "C2"), cad.read().stands());
    assertAt(1000, 280, cad.read(), "C2");
  }

  @Test
  void aWholeDrawingMayBeATurnedAndScaledBlock() {
    Result result = withStand().inserted("10 5000 20 0 41 2 42 2 50 90").read();
    assertAt(5000 - 560, 1000, result, "12");
    assertEquals(1, result.routable());
  }

  @ParameterizedTest
  @CsvSource({"4, 1000, 0", "2, 3.280839895, 0", "0, 1000, 1", "4, 1, 1"})
  void theUnitIsTheStatedOneUnlessNoAirportCouldHaveIt(int code, double scale, int warnings) {
    Result result = withStand().inserted("41 " + scale + " 42 " + scale).unit(code).read();
    assertAt(500, 280, result, "12");
    assertEquals(warnings, result.notes("units-guessed"));
  }

  @Test
  void aFrozenLayerAndPaperSpaceAreLeftOutUnlessAskedFor() throws IOException {
    withStand().frozen("STANDS").add("LINE 67 1 8 PARKING 10 900 20 200 11 900 21 280");
    assertEquals(List.of(), cad.read().stands());
    assertEquals(2, cad.read().skipped("entities on frozen or hidden layers"));
    assertEquals(
        List.of("12"), cad.read(ImportOptions.NONE.withLayer("stand*", LayerRole.STAND)).stands());
  }

  @Test
  void areasComeFromOutlinesHatchesAndLooseLinesOnceEach() {
    String corners = " 10 400 20 220 10 600 20 220 10 600 20 320";
    cad.add("LWPOLYLINE 8 APRON 70 1" + corners)
        .add("HATCH 8 APRON 10 0 20 0 91 1 92 2 72 0 73 1 93 3" + corners + " 75 0 98 1 10 0 20 0")
        .text("APRON", 580, 240, "Cargo")
        .line("TERMINAL", 0, 400, 100, 400)
        .line("TERMINAL", 100, 400, 0, 500)
        .line("TERMINAL", 0, 400, 0, 500);
    assertEquals(
        List.of("APRON Cargo 3", "TERMINAL  3"),
        cad.read().layout().areas().stream()
            .map(area -> area.kind() + " " + area.name() + " " + area.outline().size())
            .toList());
  }

  @Test
  void aHoldingLineMarksWhereItCrossesTheTaxiway() {
    Result result = cad.line("TWY_HOLD", -5, 90, 25, 90).line("TWY_HOLD", -5, 91, 25, 91).read();
    assertEquals(
        List.of(new Point(0, 90)),
        result.layout().nodes().stream()
            .filter(node -> node.kind() == NodeKind.HOLDING_POINT)
            .map(Node::position)
            .toList());
  }

  @Test
  void otherLayersAreListedAndMayBeABackdrop() throws IOException {
    cad.line("ROADS", 0, 500, 100, 500).line("TAXIWAY", 0, 211, 2000, 211);
    assertEquals(
        List.of("RWY_CL RUNWAY 1", "TWY_CL TAXIWAY 3", "ROADS NONE 1", "TAXIWAY NONE 1"),
        Documents.layers(Input.ofText("plan.dxf", cad.text()), ImportOptions.NONE, Progress.NONE)
            .stream()
            .map(layer -> layer.name() + " " + layer.role() + " " + layer.sketch().size())
            .toList());
    Result result = cad.read(ImportOptions.NONE.withLayer("ROADS", LayerRole.BACKDROP));
    assertEquals(
        List.of(Polyline.of(new Point(0, 500), new Point(100, 500))),
        result.layout().source().backdropLines());
    MutationTest.assertSurvivesSaving(result.imported().scenario());
  }

  @ParameterizedTest
  @CsvSource({
    "C-TAXI-CNTR, TAXIWAY",
    "TaxiwayGuidanceLine, TAXIWAY",
    "RunwayExitLine, TAXIWAY",
    "base|TWY CL Marking, TAXIWAY",
    "Rollweg_Achse, TAXIWAY",
    "C-APRN-CNTR, TAXILANE",
    "Taxilanes, TAXILANE",
    "C-RUNW-CNTR, RUNWAY",
    "StandGuidanceLine, STAND",
    "LeadInLines, STAND",
    "TaxiwayHoldingPosition, HOLDING_POINT",
    "C-TAXI-IDEN, NAMES",
    "A-ANNO-TEXT, NAMES",
    "TWY_EDGE, NONE",
    "TWY_CL_LIGHTS, NONE",
    "CAR_PARKING, NONE",
    "ROOM_NAMES, NONE",
    "STANDARD, NONE"
  })
  void rolesAreGuessedWhereTheNameIsPlain(String name, LayerRole role) throws IOException {
    String text = new Cad().line(name.replace(' ', '~'), 0, 0, 500, 0).text();
    assertEquals(
        role,
        Documents.layers(Input.ofText("plan.dxf", text), ImportOptions.NONE, Progress.NONE)
            .get(0)
            .role());
  }

  @Test
  void aBinaryFileIsReadLikeText() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(4096)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
    List<String> lines = withStand().text().lines().toList();
    for (int i = 0; i < lines.size(); i += 2) {
      short code = Short.parseShort(lines.get(i));
      bytes.putShort(code);
      if (code >= 10) {
        bytes.putDouble(Double.parseDouble(lines.get(i + 1)));
      } else {
        bytes.put(lines.get(i + 1).getBytes(StandardCharsets.US_ASCII)).put((byte) 0);
      }
    }
    Input input = Input.of("plan.dxf", Arrays.copyOf(bytes.array(), bytes.position()));
    assertEquals(
        cad.read().layout(),
        Documents.open(input, ImportOptions.NONE, Progress.NONE).scenario().layout());
  }

  private void assertRefused(ImportOptions options, String cause) {
    String reason = assertThrows(BadInputException.class, () -> cad.read(options)).reason();
    assertTrue(reason.contains(cause), reason);
  }

  @Test
  void wrongOptionsSayWhatThereIs() {
    assertRefused(
        ImportOptions.NONE.withLayer("TWY", LayerRole.TAXIWAY), "The layers are RWY_CL, TWY_CL");
    assertRefused(ImportOptions.NONE.withLayer("TWY_CL", LayerRole.NONE), "--layer taxiway=NAME");
    assertRefused(ImportOptions.NONE.with(ImportOptions.NAME_FIELD, "REF"), "no attribute REF");
    assertRefused(ImportOptions.NONE.with(ImportOptions.CRS, "EPSG:99999"), "lack that code");
    assertRefused(
        ImportOptions.NONE.with(ImportOptions.CRS, "EPSG:4326"), "no position in EPSG:4326");
    assertRefused(ImportOptions.NONE.with(ImportOptions.UNITS, "furlong"), "not furlong");
  }

  @Test
  void aBrokenFileNamesItsFault() {
    Result.assertRefused(cad.text().replace("0\nEOF\n", ""), "", 73, "cut off");
    Result.assertRefused(cad.text().replace("2003.0", "20o3"), "", 36, "20o3");
    Result.assertRefused("AC1032\0\0\0\0\0", "", 0, "Save it as DXF");
    cad.block("LOOP", "0 INSERT 8 STAND 2 LOOP").add("INSERT 8 STAND 2 LOOP");
    assertRefused(ImportOptions.NONE, "holds itself");
  }
}
