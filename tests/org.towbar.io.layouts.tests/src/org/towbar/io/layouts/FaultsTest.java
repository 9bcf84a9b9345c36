package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Flight;
import org.towbar.model.Node;
import org.towbar.model.WingspanCode;
import org.towbar.solver.Progress;

/** Files as they are found in the wild, each of which is easy to read wrongly. */
class FaultsTest {
  private static Result read(String name) {
    return Result.of(Result.fixture("faults/" + name));
  }

  private static List<String> standsFor(Result result, String name) {
    return result.layout().places().stands(name).stream().map(Node::id).toList();
  }

  @Test
  void aGateFindsTheStandBesideIt() throws IOException {
    Result result = read("gates.osm");
    for (String name : List.of("B20", "b22", "Gate B22", "Stand 20")) {
      assertEquals(List.of("20"), standsFor(result, name), name);
    }
    MutationTest.assertSurvivesSaving(result.imported().scenario());
  }

  @Test
  void aGatePrefersTheStandOfItsNumberAndATitleIsIgnored() {
    Result result =
        Sketch.airport()
            .add("parking_position ref=20", 500, 200, 500, 280)
            .add("parking_position ref=21", 550, 200, 550, 280)
            .add("gate ref=B20;B99", 530, 300)
            .read();
    assertEquals(List.of("20"), standsFor(result, "B20"));
    assertEquals(List.of("21"), standsFor(result, "B99"));
    Result titled = Result.of(Result.fixture("faults/three.dat").replace(" S1", " Gate A1"));
    assertEquals(List.of("Gate A1"), standsFor(titled, "A1"));
  }

  @Test
  void runwayEndsFollowTheFileAndNotTheBearing() {
    Result result = read("grid.dat");
    assertTrue(result.end("27").threshold().x() < result.end("09").threshold().x());
    assertEquals("XTST", result.layout().code());
  }

  @Test
  void aDisplacedThresholdIsReadAndSaved() throws IOException {
    Result result = read("displaced.dat");
    assertEquals(600, result.end("09").displacedMetres());
    assertEquals(0, result.end("27").displacedMetres());
    MutationTest.assertSurvivesSaving(result.imported().scenario());
  }

  @Test
  void aDisplacedThresholdMayBeMappedInPiecesDrawnEitherWay() {
    Result result =
        Sketch.airport()
            .add("runway runway=displaced_threshold", 2000, 0, 2100, 0)
            .add("runway runway=displaced_threshold", 2300, 0, 2100, 0)
            .read();
    assertEquals(300, result.end("27").displacedMetres(), 1);
    assertEquals(0, result.end("09").displacedMetres());
  }

  @Test
  void anEdgeToAnUnknownNodeIsSkippedAndReported() {
    Result result = read("dangling.dat");
    assertEquals(1, result.notes("edge-dangling"));
    assertEquals(1, result.routable());
  }

  @Test
  void aRepeatedHeaderIsSkippedAndSecondsAreSeconds() {
    assertEquals(
        List.of(1_780_300_800_000L, 1_780_304_400_000L),
        read("seconds_GM.txt").imported().scenario().flights().stream()
            .map(Flight::timeMs)
            .toList());
  }

  @Test
  void shapePointsBendTheirEdge() {
    Result bent = read("shape1203.dat");
    Result straight = read("three.dat");
    assertEquals(1000, bent.metres(bent.named("A")) - straight.metres(straight.named("A")), 2);
  }

  @ParameterizedTest
  @CsvSource({"props, B", "turboprops|props, C", "jets, C", "heavy|jets, E", "all, E"})
  void aStandWithoutASizeTakesThatOfItsEquipment(String equipment, WingspanCode code) {
    Result result = Result.of(Result.fixture("faults/v1000-props.dat").replace("props", equipment));
    assertEquals(code, result.layout().node("S1").largestCode());
  }

  @Test
  void aResponseThatEndsInAnErrorIsRefused() {
    Result.assertRefused(Result.fixture("faults/api-error.osm"), "", 27, "cut short");
    Result.assertRefused("{\"elements\":[{\"error\":\"Timeout\"}]}", "", 1, "cut short");
  }

  @Test
  void aMisspeltOptionIsReported() throws IOException {
    Input input = Input.ofText("map", Result.fixture("faults/gates.osm"));
    ImportOptions options = ImportOptions.NONE.with("shared-lines", "lead-ins");
    assertEquals(List.of(), Documents.open(input, options, Progress.NONE).warnings());
    assertEquals(
        List.of(
            "The import option shared-line is unknown for this file, and was not used. It takes: shared-lines"),
        Documents.open(input, options.with("shared-line", "lead-ins"), Progress.NONE)
            .warnings()
            .stream()
            .map(Note::message)
            .toList());
  }

  @Test
  void aRingWrittenAsAPolygonIsStillATaxilane() {
    assertEquals(read("ring.osm").layout(), read("ring.geojson").layout());
  }

  @Test
  void escapesDoNotCountAgainstTheEntityLimitsOfLaterJavas() {
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    String notes = "<note>&amp;&lt;</note>".repeat(60_000);
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      Result result =
          Result.of(Result.fixture("faults/gates.osm").replace("</osm>", notes + "</osm>"));
      assertEquals(List.of("20"), result.stands());
    } finally {
      limits.forEach(System::clearProperty);
    }
  }
}
