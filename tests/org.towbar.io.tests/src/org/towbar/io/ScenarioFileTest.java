package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;
import org.towbar.testing.Mutations;

class ScenarioFileTest {
  private static final String FIXTURE = "scenario-1.towbar";
  private static final long HOUR = 3_600_000;

  @Test
  void savingAndLoadingLosesNothing() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Scenario scenario = new RandomScenarios(seed).next();
      assertEquals(
          Imported.of(scenario), Fixtures.open(Fixtures.written(scenario)), "seed " + seed);
    }
  }

  @Test
  void theSampleSurvivesTheDisk(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sample.towbar");
    Documents.save(Sample.scenario(), file);
    assertTrue(Documents.isScenario(Input.of(file)));
    assertEquals(Sample.scenario(), Documents.open(file).scenario());
  }

  @Test
  void version1Opens() throws IOException {
    Imported imported = Documents.open(Fixtures.path(FIXTURE));
    Scenario scenario = imported.scenario();
    assertEquals(List.of("new-rules"), imported.notes().stream().map(Note::code).toList());
    assertTrue(imported.notes().get(0).message().contains(Rule.RUNWAY_MODEL.label()));
    assertEquals(List.of(), Fixtures.open(Fixtures.written(scenario)).notes());
    assertEquals("Två stands", scenario.name());
    assertEquals(10, scenario.settings().get(Settings.SPEED));
    assertEquals(90_000, scenario.layout().node("s2").pushbackMs());
    assertEquals(List.of(new Point(200, 0)), scenario.layout().edge("b").bends());
    assertEquals(
        new Flight(
            "TB3",
            FlightType.ARRIVAL,
            Place.node("r1"),
            Place.stand("A1"),
            1_780_304_400_500L,
            Flight.TimeKind.AT_DESTINATION,
            "light",
            null),
        scenario.flights().get(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aLaterVersionOpensWhole(int version) throws IOException {
    String text = Fixtures.text("scenario-" + version + ".towbar");
    Imported imported = Fixtures.open(text);
    String written = Fixtures.written(imported.scenario());

    assertEquals(
        List.of(),
        imported.notes().stream().filter(note -> !note.code().equals("new-rules")).toList());
    assertTrue(written.contains("\"version\": 3,"));
    // The settings come before the zone, and have grown since.
    int zone = text.indexOf("\"zone\"");
    assertEquals(text.substring(zone), written.substring(written.indexOf("\"zone\"")));
    text.substring(text.indexOf("\"name\""), zone)
        .lines()
        .forEach(line -> assertTrue(written.contains(line), line));
  }

  @Test
  void anUndatedClosureOfVersion2StillHappensOnce() throws IOException {
    String text = Fixtures.text("scenario-2.towbar").replace("2026-06-01 0", "0");
    Scenario opened = Fixtures.open(text).scenario();
    Scenario saved = Fixtures.open(Fixtures.written(opened)).scenario();

    assertEquals(List.of(new TimeSpan(2 * HOUR, 4 * HOUR)), saved.layout().edge("a").closures());
    assertEquals(
        List.of(new TimeSpan(HOUR, 3 * HOUR)), saved.operations().standRules().of("s1").closures());
  }

  @Test
  void version3HasDailyClosures() throws IOException {
    String text = Fixtures.text("scenario-3.towbar");
    Scenario scenario = Fixtures.open(text).scenario();

    assertEquals(
        List.of(new TimeSpan(23 * HOUR, 29 * HOUR, true)), scenario.layout().edge("r").closures());
    assertEquals(
        List.of(new TimeSpan(HOUR, 3 * HOUR, true)),
        scenario.operations().standRules().of("s1").closures());
    assertEquals(scenario, Fixtures.open(text.replace("05:00:00+1", "05:00")).scenario());
  }

  @Test
  void anEdgeThatNeverOpensIsRefusedWithItsLine() throws IOException {
    String text = Fixtures.text("scenario-3.towbar");
    var refusal =
        assertThrows(
            BadInputException.class, () -> Fixtures.open(text.replace("05:00:00+1", "22:55:00+1")));

    assertEquals(Fixtures.lineOf(text, "05:00:00+1"), refusal.line());
    assertTrue(refusal.reason().contains("Mark it as closed"), refusal.getMessage());
  }

  @Test
  void everySettingIsWrittenEvenAtItsDefault() throws IOException {
    String text = Fixtures.written(Scenario.of("", Layout.EMPTY, List.of()));
    Settings.all().forEach(one -> assertTrue(text.contains('"' + one.key() + "\": "), one.key()));
  }

  @Test
  void movingOneNodeChangesOneLine() throws IOException {
    Scenario before = Sample.scenario();
    List<Node> nodes = new ArrayList<>(before.layout().nodes());
    nodes.set(5, nodes.get(5).withPosition(new Point(1, 2)));
    Scenario after = before.withLayout(before.layout().withGraph(nodes, before.layout().edges()));
    Set<String> old = Fixtures.written(before).lines().collect(Collectors.toSet());
    assertEquals(1, Fixtures.written(after).lines().filter(line -> !old.contains(line)).count());
  }

  @Test
  void fieldsMayComeInAnyOrderAndAfterLongLists() throws IOException {
    String flights =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    "{'id': "
                        + i
                        + ", 'type': 'tow', 'ready': '08:00', 'from': {'node': 'a'}, 'to': {'node': 'a'}}")
            .collect(Collectors.joining(","));
    String text =
        "{'flights': ["
            + flights
            + "], 'layout': {'edges': [{'id': 1, 'from': 'a', 'to': 'a', 'kind': 'apron'}],"
            + " 'nodes': [{'id': 'a', 'kind': 'stand', 'x': 0, 'y': 0}]}, 'version': 1, 'format': 'towbar-scenario'}";
    assertEquals(1000, Fixtures.open(text.replace('\'', '"')).scenario().flights().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1         | "version": 4          | from a newer Towbar
          "lengthMetres": 60   | "lengthMetres": -60   | length of edge c must be between 0
          "lengthMetres": 60   | "lengthMetres": NaN   | NaN
          "lengthMetres": 60   | "lengthMetres": 1e9   | between 0 and 50000
          "lengthMetres": 60   | "lengthMetres": "far" | must be a number
          "id": "s2"           | "id": "s1"            | node id s1 is already used on line
          "id": "TB2"          | "id": "TB1"           | flight id TB1 is already used
          "from": "s2"         | "from": "s9"          | no node with the id s9
          "kind": "apron"      | "kind": "road"        | not one of taxiway
          "speed": 10          | "speed": 0            | Setting speed
          06-01 08:00:10       | 06-31 08:00:10        | is not a time
          "x": 2200,           | "x": 1, "x": 2,       | Duplicate field
          "x": 2200,           | ''                    | "x" is missing
          """)
  void aFaultIsRefusedWithItsLine(String good, String bad, String cause) throws IOException {
    String text = Fixtures.text(FIXTURE);
    var refusal =
        assertThrows(BadInputException.class, () -> Fixtures.open(text.replace(good, bad)));
    assertEquals(Fixtures.lineOf(text, good), refusal.line(), refusal.getMessage());
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
  }

  @Test
  void aMistypedFieldGivesAWarning() throws IOException {
    String text = Fixtures.text(FIXTURE).replace("oneWay", "oneway").replace("max-edge", "maxEdge");
    List<Note> warnings =
        Fixtures.open(text).warnings().stream()
            .filter(note -> !note.code().equals("new-rules"))
            .toList();
    assertEquals(2, warnings.size());
    assertTrue(
        warnings
            .get(0)
            .message()
            .startsWith("Line " + Fixtures.lineOf(text, "oneway") + ": \"oneway\""));
  }

  @Test
  void aFileCutOffAnywhereIsRefused() throws IOException {
    String text = Fixtures.text(FIXTURE).strip();
    for (int end = 1; end < text.length(); end += 3) {
      String start = text.substring(0, end);
      var refusal = assertThrows(BadInputException.class, () -> Fixtures.open(start));
      assertTrue(end < 50 || refusal.reason().contains("cut off"), refusal.getMessage());
    }
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    String text = Fixtures.text(FIXTURE).replace("[[200, 0]]", "[".repeat(100_000));
    var refusal = assertThrows(BadInputException.class, () -> Fixtures.open(text));
    assertTrue(refusal.reason().contains("nesting depth"), refusal.getMessage());
  }

  @Test
  void damageGivesAScenarioOrAClearRefusal() throws IOException {
    byte[] good = Files.readAllBytes(Fixtures.path(FIXTURE));
    int opened = 0;
    for (int seed = 0; seed < 2000; seed++) {
      try {
        Input input = Input.of("test", Mutations.of(good, new Random(seed)));
        Scenario scenario = Documents.open(input, ImportOptions.NONE, Progress.NONE).scenario();
        assertEquals(scenario, Fixtures.open(Fixtures.written(scenario)).scenario());
        opened++;
      } catch (BadInputException e) {
        assertFalse(e.getMessage().contains("Exception"), seed + ": " + e.getMessage());
        assertTrue(e.line() > 0 || e.reason().matches(".*(binary|empty).*"), e.getMessage());
      }
    }
    assertTrue(opened > 100 && opened < 1900, opened + " opened");
  }
}
