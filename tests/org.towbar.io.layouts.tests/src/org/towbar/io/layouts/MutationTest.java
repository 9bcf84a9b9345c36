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
import org.towbar.io.Imported;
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
        "GEOJSON");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void damagedFileGivesAResultOrARefusal(String fixture) throws IOException {
    String original =
        fixture.contains(".")
            ? Result.fixture(fixture)
            : OsmFormatsTest.sample().text(Sketch.Format.valueOf(fixture));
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
