package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Note;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.model.SizeClass;
import org.towbar.testing.Mutations;

class RowsTest {
  private static final String GOOD = "XY1,D,08:00,B1,09,A320\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          XY2,sideways,08:00,B1,09   | "sideways" is not arrival
          XY2,,08:00,B1,09           | does not say whether
          XY2,D,,B1,09               | has no time
          XY2,D,08:00,B1,09,A320,x   | 7 cells, and the header 6
          XY2,T,08:00,B1,09          | needs two stands
          XY2;D;08:00;B1;09          | does not say whether
          XY2 dep 08:00 B1 09        | does not say whether
          XY                         | does not say whether
          """)
  void aBadRowIsReportedWithItsLineAndTheOthersAreRead(String row, String cause)
      throws IOException {
    Schedule schedule = Reading.read(Reading.HEADER + GOOD + "\n" + row + "\nXY3,A,09:00,B2,09\n");
    assertEquals(List.of("XY1", "XY3"), schedule.flights().stream().map(Flight::id).toList());
    BadInputException bad = schedule.badRows().get(0);
    assertEquals(4, bad.line());
    assertTrue(bad.reason().contains(cause), bad.getMessage());
  }

  @Test
  void aStrayQuotationMarkSwallowsNoRows() {
    String open = "XY2,D,08:00,B1,09,\"A320\n";
    Reading.assertRefused(Reading.HEADER + GOOD + open + GOOD, 3, "quotation mark");
    Reading.assertRefused(Reading.HEADER + GOOD + open + open + GOOD, 3, "quotation mark");
  }

  @Test
  void aFileWithNoFlightsIsRefused() {
    Reading.assertRefused(" \n,,\n", 0, "empty");
    Reading.assertRefused(Reading.HEADER, 1, "no flights");
    Reading.assertRefused(Reading.HEADER + "\0\0", 2, "binary");
  }

  @Test
  void namesAreKeptAsWrittenButForWideAndInvisibleCharacters() throws IOException {
    Schedule schedule = Reading.read(Reading.HEADER + "№ 5,D,０８：００,Ｂ１\u200b,09\n");
    assertEquals(List.of("№ 5 B1>09 08:00:00"), Reading.spelt(schedule));
  }

  @Test
  void repeatedFlightNumbersGetDistinctIds() throws IOException {
    Schedule schedule = Reading.read(Reading.HEADER + GOOD + GOOD + "XY1,A,09:00,B1,09\n");
    assertEquals(List.of("XY1", "XY1#2"), schedule.flights().stream().map(Flight::id).toList());
    assertEquals(List.of("repeated-row", "repeated-flight"), Reading.codes(schedule));
    assertEquals(
        4,
        Schedule.append(schedule.flights(), schedule.flights()).stream()
            .map(Flight::id)
            .distinct()
            .count());
  }

  @Test
  void doubtfulNamesAreKeptWithAWarningThatSaysWhatToDo() throws IOException {
    Schedule schedule =
        Reading.read(Reading.HEADER + "X1,D,08:00,T,09,ZZZZ\nX2,D,08:00,Q7,18,ZZZZ\n");
    assertEquals(2, schedule.flights().size());
    assertEquals(SizeClass.MEDIUM, schedule.flights().get(0).aircraftType().size());
    assertEquals(
        List.of(
            "Line 2: Several stands are named T; rename them, or give one of the ids t1, t2",
            "Line 2 and 1 more: An unknown aircraft type is taken as medium, until you add it (--aircraft-types): ZZZZ",
            "Line 3: The schedule names stands that the layout lacks: Q7",
            "Line 3: There is no runway 18; the layout has 09, 27"),
        schedule.notes().stream().map(Note::message).toList());
  }

  @Test
  void damageGivesFlightsOrAClearRefusal() {
    List<String> files =
        List.of(
            Reading.HEADER + GOOD + "XY2,arrival,00:05+1,B2,27,heavy\nT1,tow,0900,B1>B2,,\n",
            "Week 11\nDate;Arr flight;STA;Dep flight;STD;Stand;RWY\n14/03/2027;X1;11:30 PM;X2;6.00;B1;9\n;;;X3;2027-03-15T07:00+01:00;\"B2\";9\n");
    int read = 0;
    for (int seed = 0; seed < 4000; seed++) {
      byte[] damaged =
          Mutations.of(files.get(seed % 2).getBytes(StandardCharsets.UTF_8), new Random(seed));
      try {
        Schedule schedule = Reading.read(damaged, ScheduleOptions.DEFAULTS);
        assertDoesNotThrow(() -> Scenario.of("", Reading.AIRPORT, schedule.flights()));
        assertTrue(schedule.flights().size() + schedule.badRows().size() > 0);
        assertTrue(schedule.badRows().stream().allMatch(row -> row.line() > 0));
        read++;
      } catch (BadInputException e) {
        assertFalse(e.getMessage().contains("Exception"), seed + ": " + e.getMessage());
      }
    }
    assertTrue(read > 1000, read + " were read");
  }

  @Test
  void aCancelledFlightIsLeftOutAndCounted() throws IOException {
    Schedule schedule =
        Reading.read(
            "flight,type,time,stand,runway,status\nXY1,D,08:00,B1,09,Cancelled\nXY2,D,08:05,B2,09,On time\n");
    assertEquals(List.of("XY2 B2>09 08:05:00"), Reading.spelt(schedule));
    assertEquals(Map.of("cancelled", 1), schedule.account().leftOut());
  }
}
