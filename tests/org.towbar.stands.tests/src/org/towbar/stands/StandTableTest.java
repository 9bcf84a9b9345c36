package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.AttributeRule;
import org.towbar.model.Scenario;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.TimeSpan;
import org.towbar.stands.planning.StandEdits;
import org.towbar.stands.planning.StandTable;

class StandTableTest {

  private static final String TABLE =
      """
      stand,contact,largest span,excludes,closed,pier,airline,sector
      1,,56,2 3 9,,North,,
      02,no,C,,06:00-07:30,,EZY? TOM,domestic
      8,yes,36,,,,,
      """;

  @TempDir Path folder;
  private final PierDay day = new PierDay(3).turn("AA", 0, 60, "A320", "1");

  private StandTable.Read read(String text) throws IOException {
    return StandTable.read(
        Input.of(Files.writeString(folder.resolve("stands.csv"), text)), day.scenario());
  }

  @Test
  void readsEveryKindOfRule() throws IOException {
    StandRules rules = read(TABLE).scenario().operations().standRules();
    assertEquals(
        new StandRule(true, 56.0, List.of("2", "3"), List.of(), List.of(), "North"), rules.of("1"));
    StandRule second = rules.of("2");
    assertFalse(second.contact());
    assertEquals(35.99, second.largestSpanMetres(), 1e-9);
    assertEquals(
        List.of(new TimeSpan(360 * PierDay.MINUTE, 450 * PierDay.MINUTE, true)), second.closures());
    assertEquals(
        List.of(
            new AttributeRule("airline", List.of("TOM"), List.of("EZY")),
            new AttributeRule("sector", List.of("domestic"), List.of())),
        second.attributes());
  }

  @Test
  void warnsOfStandsAndColumnsThatMatchNothing() throws IOException {
    List<String> notes = read(TABLE).notes().stream().map(Note::message).toList();
    assertEquals(2, notes.size());
    assertTrue(
        notes.get(0).endsWith("lacks: 9, 8") && notes.get(1).endsWith("nothing: sector"),
        notes::toString);
  }

  @Test
  void rulesAndPinsAreSavedWithTheScenario() throws IOException {
    Scenario ruled =
        new StandEdits(read(TABLE).scenario()).pin(day.plan().stays().get(0), true).scenario();
    Documents.save(ruled, folder.resolve("day.towbar"));
    assertEquals(ruled, Documents.open(folder.resolve("day.towbar")).scenario());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,maybe,36|neither yes nor no",
        "2,yes,wide|neither a span in metres nor a code letter",
        "2,yes,3600|must be between 1 and 200",
        "1,yes,52|an earlier row with other rules",
        ",yes,36|names no stand"
      })
  void aBadRowIsRefusedWithItsLine(String row, String cause) {
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> read("stand,contact,largest span\n1,yes,36\n" + row));
    assertEquals(3, refusal.line());
    assertTrue(refusal.reason().contains(cause), refusal::reason);
  }
}
