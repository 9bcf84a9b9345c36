package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.BadInputException;
import org.towbar.model.Flight;
import org.towbar.testing.Mutations;

class WorkbookTest {
  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("resource")
  private static void sheet(Workbook book, String name, double time, String format) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 1, "A title");
    String[] headings = {"Flight", "A/D", "Time", "Stand", "Runway", "Type"};
    for (int i = 0; i < headings.length; i++) {
      sheet.value(2, i + 1, headings[i]);
    }
    sheet.value(4, 1, "XY1");
    sheet.value(4, 2, "D");
    sheet.value(4, 3, time);
    sheet.style(4, 3).format(format).set();
    sheet.value(4, 4, 12);
    sheet.value(4, 5, 9);
    sheet.value(4, 6, 320);
    if (name.equals("Hidden")) {
      sheet.setVisibilityState(VisibilityState.HIDDEN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          46460.75347222222 | dd/mm/yyyy hh:mm     | 2027-03-14 18:05:00
          46460.75347222222 | General              | 2027-03-14 18:05:00
          46460             | m/d/yy h:mm          | 2027-03-14 00:00:00
          0.7534722222222   | [$-F400]h:mm AM/PM   | 18:05:00
          0.5               | hh:mm                | 12:00:00
          1.0347222222222   | [h]:mm               | 00:50:00+1
          5                 | 0000" hrs"           | 00:05:00
          23.5              | 0.00                 | 23:50:00
          """)
  void excelsOwnTimesAndNumbersAreRead(double time, String format, String expected)
      throws IOException {
    byte[] file = workbook(book -> sheet(book, "Plan", time, format));
    assertEquals(
        List.of("XY1 12>09 " + expected + " 320"),
        Reading.spelt(Reading.read(file, ScheduleOptions.DEFAULTS)));
  }

  @Test
  void aBadRowHasTheNumberThatExcelShows() throws IOException {
    byte[] file = workbook(book -> sheet(book, "Plan", 46_460, "yyyy-mm-dd"));
    assertEquals(5, Reading.read(file, ScheduleOptions.DEFAULTS).badRows().get(0).line());
  }

  @Test
  void coverSheetsAndHiddenSheetsArePassedOver() throws IOException {
    byte[] file =
        workbook(
            book -> {
              book.newWorksheet("Cover").value(0, 0, "Read me");
              sheet(book, "Hidden", 0.25, "hh:mm");
              sheet(book, "Plan", 0.5, "hh:mm");
            });
    assertEquals(
        43_200_000, Reading.read(file, ScheduleOptions.DEFAULTS).flights().get(0).timeMs());
  }

  @Test
  void amongSeveralSchedulesOneMustBePicked() throws IOException {
    byte[] file =
        workbook(
            book -> {
              sheet(book, "Monday", 0.25, "hh:mm");
              sheet(book, "Tuesday", 0.5, "hh:mm");
            });
    var refusal =
        assertThrows(BadInputException.class, () -> Reading.read(file, ScheduleOptions.DEFAULTS));
    assertTrue(refusal.reason().contains("Monday, Tuesday. Pick one (--sheet)"));
    Schedule picked = Reading.read(file, ScheduleOptions.DEFAULTS.withSheet("tuesday"));
    assertEquals(43_200_000, picked.flights().get(0).timeMs());
  }

  @Test
  void aDamagedWorkbookIsNeverMisread() throws IOException {
    byte[] good = workbook(book -> sheet(book, "Plan", 0.5, "hh:mm"));
    List<Flight> flights = Reading.read(good, ScheduleOptions.DEFAULTS).flights();
    int refused = 0;
    for (int seed = 0; seed < 300; seed++) {
      try {
        assertEquals(
            flights,
            Reading.read(Mutations.of(good, new Random(seed)), ScheduleOptions.DEFAULTS).flights(),
            "seed " + seed);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertTrue(refused > 100, refused + " were refused");
  }

  private static Schedule bare(String aircraftCell, String remarkCell) throws IOException {
    String header =
        Stream.of("STD", "aircraft", "note")
            .map("<c t='inlineStr'><is><t>%s</t></is></c>"::formatted)
            .collect(Collectors.joining());
    String row = "<c t='d'><v>2027-03-14T07:59:59.9996Z</v></c>" + aircraftCell + remarkCell;
    return Reading.read(
        Workbooks.bareXlsx("<row>" + header + "</row><row>" + row + "</row>"),
        ScheduleOptions.DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c t='inlineStr'><is><r><t>A3</t></r><r><t>20</t></r><rPh><t>ei</t></rPh></is></c>",
        "<c t='str'><f>X1</f><v>A320_x000D_</v></c>",
        "<c r='b2' s='99'><v>A320</v></c>"
      })
  void aWorkbookFromAScriptIsRead(String cell) throws IOException {
    assertEquals(
        List.of("F1 > 2027-03-14 08:00:00 A320"), Reading.spelt(bare(cell, "<c><f>X2</f></c>")));
  }

  @Test
  void aFailedFormulaInAColumnThatIsUsedMakesABadRow() throws IOException {
    assertTrue(
        bare("<c><f>X1</f></c>", "")
            .badRows()
            .get(0)
            .reason()
            .contains("under aircraft has no saved value"));
    assertTrue(
        bare("<c t='e'><v>#REF!</v></c>", "").badRows().get(0).reason().contains("gives #REF!"));
  }

  @Test
  void anOldWorkbookHasMergedCellsAndHiddenRowsToo() throws IOException {
    List<List<String>> rows =
        List.of(
            List.of("STD", "aircraft"),
            List.of("08:00", "B77W"),
            List.of("09:00"),
            List.of("10:00"));
    byte[] file =
        Workbooks.xls(
            rows,
            sheet -> {
              sheet.addMergedRegion(new CellRangeAddress(1, 3, 1, 1));
              sheet.getRow(1).setZeroHeight(true);
            });
    Schedule schedule = Reading.read(file, ScheduleOptions.DEFAULTS);
    assertEquals(List.of("F1 > 09:00:00 B77W", "F2 > 10:00:00 B77W"), Reading.spelt(schedule));
    assertEquals(List.of("hidden-row"), Reading.codes(schedule));
  }

  @Test
  void sheetsOfArrivalsAndDeparturesAreBothRead() throws IOException {
    byte[] file =
        workbook(
            book -> {
              sheet(book, "Arrivals", 0.25, "hh:mm");
              sheet(book, "Departures", 0.5, "hh:mm");
            });
    assertEquals(2, Reading.read(file, ScheduleOptions.DEFAULTS).flights().size());
  }
}
