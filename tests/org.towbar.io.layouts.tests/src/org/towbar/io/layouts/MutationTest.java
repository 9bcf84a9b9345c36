package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.layouts.internal.export.DxfExporter;
import org.towbar.model.Node;
import org.towbar.model.Scenario;

/** Damaged files give a scenario that can be checked and saved, or a refusal in plain words. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("towbar.mutations", 150);
  private static final Pattern TOKEN = Pattern.compile("-?[\\w.]+");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "NaN",
          "1e308",
          "89.99",
          "180",
          "null",
          "[]",
          "{}",
          "\"",
          ";",
          "<",
          "runway",
          "gate",
          "99999999999999999999");

  static Stream<String> fixtures() {
    return Stream.of(
        "small_GM.txt",
        "quoted_GM.txt",
        "small.apt.dat",
        "XML",
        "OVERPASS_NODES",
        "OVERPASS_GEOMETRY",
        "GEOJSON",
        "DXF",
        "EXPORTED_DXF",
        "KML");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void damagedFileGivesAResultOrARefusal(String fixture) throws IOException {
    String original = original(fixture);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String text = mutate(original, random);
      text = random.nextBoolean() ? mutate(text, random) : text;
      Imported imported;
      try {
        imported = Result.open(text, "");
      } catch (BadInputException e) {
        assertFalse(
            e.getMessage().matches("(?s).*(Exception|importer|java\\.).*"),
            "Seed " + seed + ": " + e.getMessage() + "\n" + text);
        refused++;
        continue;
      }
      assertSurvivesSaving(imported.scenario());
    }
    assertTrue(refused > 0 && refused < ROUNDS, refused + " refused");
  }

  private static String original(String fixture) throws IOException {
    Cad cad =
        Cad.airport()
            .unit(6)
            .block("MARK", "0 CIRCLE 8 0 10 0 20 0 40 2")
            .add("INSERT 8 STAND 2 MARK 10 900 20 280 41 1 70 1 0 ATTRIB 2 NO 1 C1 0 SEQEND")
            .add("LWPOLYLINE 8 STAND 10 500 20 200 42 0.2 10 500 20 280")
            .text("STAND", 503, 270, "12")
            .add(
                "SPLINE 8 TAXILANE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 900 20 200 10 950 20 100 10 1100 20 200")
            .add("HATCH 8 APRON 92 0 93 1 72 2 10 500 20 300 40 50 50 0 51 360 73 1 75 0");
    return switch (fixture) {
      case "DXF" -> cad.text();
      case "EXPORTED_DXF" ->
          exported(
              cad.read(ImportOptions.NONE.with(ImportOptions.CRS, "EPSG:27700"))
                  .imported()
                  .scenario());
      case "KML" -> GisTest.KML;
      default ->
          fixture.contains(".")
              ? Result.fixture(fixture)
              : OsmFormatsTest.sample().text(Sketch.Format.valueOf(fixture));
    };
  }

  private static String exported(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new DxfExporter().writeLayout(scenario, out);
    return out.toString(StandardCharsets.US_ASCII);
  }

  /** Lines thrown on a coarse grid share, cross, touch and overlap in every way. */
  @Test
  void tangledMapGivesDeadEndStandsAndSoundEdges() {
    List<String> sorts =
        List.of(
            "taxiway",
            "taxiway ref=1",
            "taxiway oneway=yes",
            "parking_position",
            "parking_position ref=A",
            "parking_position ref=B",
            "runway",
            "gate",
            "holding_position");
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double step = List.of(1.0, 10.0, 50.0, 250.0).get(seed % 4);
      Sketch map = Sketch.airport();
      for (int i = 0; i < 14; i++) {
        map.add(
            sorts.get(random.nextInt(sorts.size())),
            random.ints(2L * random.nextInt(1, 5), -1, 6).mapToDouble(n -> n * step).toArray());
      }
      Result result = map.read();
      for (Node stand : result.layout().stands()) {
        assertTrue(result.layout().edgesAt(stand.id()).size() <= 1, "Seed " + seed);
      }
      assertEquals(
          List.of(),
          result.edges(
              edge -> edge.from().equals(edge.to()) || result.layout().lengthMetres(edge) == 0),
          "Seed " + seed);
    }
  }

  @Test
  void tangledDrawingGivesSoundEdges() {
    List<String> layers =
        List.of("TWY_CL", "TWY_CL", "TAXILANE", "STAND", "RWY_CL", "HOLD", "APRON");
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double step = List.of(0.2, 1.0, 10.0, 50.0).get(seed % 4);
      Cad cad = Cad.airport();
      for (int i = 0; i < 14; i++) {
        double[] xy = random.ints(4, -1, 6).mapToDouble(n -> n * step).toArray();
        String layer = layers.get(random.nextInt(layers.size()));
        cad.line(layer, xy[0], xy[1], xy[2], xy[3]).text(layer, xy[0], xy[3], "A" + i % 3);
      }
      Result result = cad.read();
      assertEquals(
          List.of(),
          result.edges(
              edge -> edge.from().equals(edge.to()) || result.layout().lengthMetres(edge) == 0),
          "Seed " + seed);
    }
  }

  static void assertSurvivesSaving(Scenario scenario) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    Documents.write(scenario, saved);
    assertEquals(scenario, Result.open(saved.toString(StandardCharsets.UTF_8), "").scenario());
  }

  private static String mutate(String text, SplittableRandom random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    var tokens = TOKEN.matcher(text).results().toList();
    if (lines.size() < 2 || tokens.isEmpty()) {
      return text;
    }
    var token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, lines.get(random.nextInt(lines.size())));
      case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 3 -> lines = List.of(before + "x");
      case 4, 5 -> lines = List.of(before + ODD.get(random.nextInt(ODD.size())) + after);
      default ->
          lines = List.of(before + tokens.get(random.nextInt(tokens.size())).group() + after);
    }
    return String.join("\n", lines);
  }
}
