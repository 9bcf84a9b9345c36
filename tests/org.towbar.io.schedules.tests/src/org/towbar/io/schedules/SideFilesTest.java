package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.RecatClass;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.solver.Progress;

/** The files beside a schedule: saved mappings, aircraft types and other plain tables. */
class SideFilesTest {
  @TempDir Path folder;

  @Test
  void aSavedMappingReadsNextMonthsFileWithItsColumnsMoved() throws IOException {
    Preview preview =
        Schedules.preview(
            Input.ofText("a", "Lento;Aika;Paikka\nXY1;08:00;B1"),
            Reading.SCENARIO,
            ScheduleOptions.DEFAULTS);
    ScheduleOptions options =
        preview.remap(
            Reading.options("zone Europe/Helsinki", "times actual"),
            1,
            Optional.of(Meaning.DEPARTURE_TIME));
    options = preview.remap(options, 2, Optional.of(Meaning.STAND));
    MappingFile.save(options, folder.resolve("a.mapping"));
    assertEquals(options, MappingFile.read(Input.of(folder.resolve("a.mapping"))));
    assertEquals(
        List.of("F1 B2> 09:00:00"), Reading.spelt(Reading.read("Paikka;Aika\nB2;09:00", options)));
    assertEquals(
        List.of(""),
        MappingFile.read(Reading.fixture("month.mapping")).columns().get(Meaning.ROUTE));
    assertEquals(
        2,
        assertThrows(
                BadInputException.class,
                () -> MappingFile.read(Input.ofText("a", "home ARN\nzone Mars")))
            .line());
  }

  @Test
  void aMappingAppliesToTheFilesThatHaveItsHeading() throws IOException {
    String[] files = {
      "flight,type,wann\nXY1,D,08:00", "flight,type,quand\nXY2,D,09:00", "flight,STD\nXY3,10:00"
    };
    assertEquals(
        3,
        Reading.spelt(Reading.join(Reading.options("column time=wann", "column time=quand"), files))
            .size());
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> Reading.join(Reading.options("column time=when"), files));
    assertTrue(refusal.reason().contains("no column \"when\", here or in the other files"));
  }

  @Test
  void theUsersTypesAddToTheTableAndOverruleIt() throws IOException {
    Scenario before =
        Reading.SCENARIO.withFlights(
            Reading.read("STD,aircraft\n08:00,320\n09:00,z10\n10:00,ZZ20\n11:00,A321").flights());
    Scenario after = AircraftTypesFile.addTo(before, Reading.fixture("types.csv")).scenario();
    List<AircraftType> expected =
        List.of(
            new AircraftType("A320", SizeClass.MEDIUM, 2, 0.104, 34.1, 37.6, RecatClass.D),
            new AircraftType("Z10", SizeClass.HEAVY, 4, 0.2, 58, 61, RecatClass.B),
            new AircraftType("ZZ20", SizeClass.MEDIUM, 2, 0.033, 27.1, 30, RecatClass.E),
            AircraftType.of("A321"));
    assertEquals(expected, after.flights().stream().map(Flight::aircraftType).toList());
    Documents.save(after, folder.resolve("a.towbar"));
    Scenario saved = Documents.open(folder.resolve("a.towbar")).scenario();
    Schedule next =
        Schedules.read(
            List.of(Input.ofText("b", "STD,aircraft\n08:00,ZZ20")),
            saved,
            ScheduleOptions.DEFAULTS,
            Progress.NONE);
    assertEquals(expected.get(2), next.flights().get(0).aircraftType());
    assertEquals(before, AircraftTypesFile.withTypes(after, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ZZ1,,|needs a wake class",
        "ZZ1,H,500|from 3 to 120",
        "ZZ1,Q,|not a wake class",
        "320,,30|listed twice"
      })
  void aBadTypeIsRefusedWithItsLine(String row, String cause) {
    var refusal =
        assertThrows(
            BadInputException.class,
            () ->
                AircraftTypesFile.addTo(
                    Reading.SCENARIO, Input.ofText("a", "type,wake,span\nA320,,\n" + row)));
    assertTrue(refusal.line() == 3 && refusal.reason().contains(cause), refusal.getMessage());
  }

  @Test
  void theWakeColumnServesForAnUnknownType() throws IOException {
    Schedule schedule = Reading.read("STD,ARCTYP,WTC\n08:00,ZZZZ,H\n09:00,A320,H\n10:00,,L");
    assertEquals(
        List.of(SizeClass.HEAVY, SizeClass.MEDIUM, SizeClass.LIGHT),
        schedule.flights().stream().map(one -> one.aircraftType().size()).toList());
    assertEquals(List.of(), schedule.notes());
  }

  @Test
  void missingTypesGiveAWarningOnlyWhereSizeMatters() throws IOException {
    List<Input> file = List.of(Input.ofText("a", "flight,STD\nXY1,08:00"));
    Scenario operational =
        Reading.SCENARIO.withSettings(Settings.DEFAULTS.with(Settings.RULES, RuleSet.OPERATIONAL));
    assertEquals(
        List.of("no-aircraft"),
        Reading.codes(Schedules.read(file, operational, ScheduleOptions.DEFAULTS, Progress.NONE)));
    assertEquals(List.of(), Reading.read(file.get(0)).notes());
  }

  @Test
  void aPlainTableIsFoundBelowItsTitle() throws IOException {
    PlainTable table =
        PlainTable.read(
            Input.ofText("a", "Stands, 2027\n\nSTAND;Largest span (m)\n# none\n B1 ;n/a\nB2\n"),
            List.of("stand", "largest span"));
    assertEquals(
        List.of(1, -1), List.of(table.column("span", "largest span"), table.column("contact")));
    assertEquals(
        List.of(
            new PlainTable.Entry(5, List.of("B1", "")), new PlainTable.Entry(6, List.of("B2", ""))),
        table.rows());
  }

  @Test
  void aRunawayCellOrRowIsRefused() {
    Reading.assertRefused("flight,STD\n" + "x".repeat(40_000) + ",08:00", 2, "32,767 characters");
    Reading.assertRefused("flight,STD\n" + "x".repeat(2_000_000), 2, "1,000,000 characters");
    Reading.assertRefused(
        "[{\"flight\":\"" + "x".repeat(2_000_000) + "\"}]", 1, "32,767 characters");
  }
}
