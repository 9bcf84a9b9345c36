package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Operations;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/** Zones, the times of a row together, bare numbers, and the plausibility of the whole. */
class OneClockTest {
  private static final String STOCKHOLM = "zone Europe/Stockholm";

  private static String column(String cells) {
    return "type,time\n"
        + Arrays.stream(cells.split(" *; *"))
            .map(cell -> "D," + cell + "\n")
            .collect(Collectors.joining());
  }

  private static String times(Schedule schedule) {
    assertEquals(List.of(), schedule.badRows());
    return schedule.flights().stream()
        .map(flight -> Clock.format(flight.timeMs()))
        .collect(Collectors.joining("; "));
  }

  private static String times(String text, String... options) throws IOException {
    return times(Reading.read(text, Reading.options(options)));
  }

  @Test
  void theZoneFollowsSummerTime() throws IOException {
    assertEquals(
        "2027-03-27 08:00:00; 2027-03-28 08:00:00; 2027-03-28 09:00:00",
        times(column("2027-03-27T07:00Z; 2027-03-28T06:00Z; 2027-03-28 09:00"), STOCKHOLM));
    Schedule night =
        Reading.read(column("2027-10-31T00:30Z; 2027-10-31T01:40Z"), Reading.options(STOCKHOLM));
    assertEquals("2027-10-31 02:30:00; 2027-10-31 02:40:00", times(night));
    assertEquals(List.of("summer-time"), Reading.codes(night));
  }

  @Test
  void theScenariosZoneServesUnlessAnotherIsGiven() throws IOException {
    Scenario tokyo =
        Reading.SCENARIO.withOperations(
            Operations.NONE.withZone(Optional.of(ZoneId.of("Asia/Tokyo"))));
    List<Input> file = List.of(Input.ofText("a", column("2027-06-01T00:00Z")));
    assertEquals(
        "2027-06-01 09:00:00",
        times(Schedules.read(file, tokyo, ScheduleOptions.DEFAULTS, Progress.NONE)));
    assertEquals(
        "2027-06-01 02:00:00",
        times(Schedules.read(file, tokyo, Reading.options(STOCKHOLM), Progress.NONE)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,STD (UTC)\n2027-06-01,22:30",
        "date,std_utc\n2027-06-01,2230",
        "date,STDUTC\n2027-06-01,22:30",
        "date,STD Z\n2027-06-01,22:30",
        "date,STD (UTC+8)\n2027-06-02,06:30",
        "All times are UTC\ndate,STD\n2027-06-01,22:30",
        "All times are UTC\ndate,STD (local)\n2027-06-02,00:30",
        "date,STD UTC,STD local\n2027-06-02,22:30,00:30",
        "date,STD (UTC)\n2027-06-02,00:30+02:00"
      })
  void aHeadingOrATitleGivesTheZone(String text) throws IOException {
    assertEquals("2027-06-02 00:30:00", times(text, STOCKHOLM));
  }

  @Test
  void localTimesBesideUtcNeedTheZone() throws IOException {
    String[] files = {column("2027-06-01T05:00Z"), column("2027-06-01 07:30")};
    var refusal =
        assertThrows(BadInputException.class, () -> Reading.join(ScheduleOptions.DEFAULTS, files));
    assertTrue(refusal.getMessage().matches("file2, line 2: .*--zone.*"), refusal.getMessage());
    assertEquals(
        "2027-06-01 07:00:00; 2027-06-01 07:30:00",
        times(Reading.join(Reading.options(STOCKHOLM), files)));
  }

  @Test
  void aZoneWithoutADateNeedsTheDay() throws IOException {
    var refusal = assertThrows(BadInputException.class, () -> times(column("0500Z"), STOCKHOLM));
    assertTrue(refusal.reason().contains("--day"));
    assertEquals("2027-01-05 06:00:00", times(column("0500Z"), STOCKHOLM, "day 2027-01-05"));
  }

  @Test
  void aFileWithoutDatesJoinsTheDayOfTheOthers() throws IOException {
    Schedule joined =
        Reading.join(ScheduleOptions.DEFAULTS, column("2027-06-01 07:00"), column("08:00"));
    assertEquals("2027-06-01 07:00:00; 2027-06-01 08:00:00", times(joined));
    assertEquals(List.of("date-from-other-file"), Reading.codes(joined));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-06-01,23:55,00:05                   | 2027-06-02 00:05:00
          2027-06-01,00:05,23:55                   | 2027-05-31 23:55:00
          2027-06-01,08:00,22:00                   | 2027-06-01 22:00:00
          ,2027-06-01 23:55,00:05                  | 2027-06-02 00:05:00
          ,2027-06-01 23:55,2027-06-01 00:05       | 2027-06-02 00:05:00
          ,23:55,00:05                             | 00:05:00+1
          2027-06-01,08:00,09:00+1                 | 2027-06-02 09:00:00
          2027-06-01,08:00,1900-01-01 00:00        | 2027-06-01 08:00:00
          2027-06-01,08:00,1970-01-01T01:00+01:00  | 2027-06-01 08:00:00
          2027-06-01,08:00,0001-01-01T00:00:00     | 2027-06-01 08:00:00
          2027-06-01,08:00,0000-00-00 00:00:00     | 2027-06-01 08:00:00
          2027-06-01,08:00,9999-12-31              | 2027-06-01 08:00:00
          """)
  void anEstimateLiesNearItsScheduledTime(String row, String expected) throws IOException {
    assertEquals(expected, times("date,SOBT,TOBT\n" + row));
  }

  @Test
  void theSlotAndTheRecordedEndLieNearTheFlight() throws IOException {
    String text = "date,SOBT,AOBT,CTOT,ATOT,SID\n2027-06-01,23:40,23:50,00:10,00:08,ABC1D";
    FlightDetails recorded =
        Reading.read(text, Reading.options("times actual")).flights().get(0).details();
    assertEquals("2027-06-02 00:10:00", Clock.format(recorded.slotMs()));
    assertEquals("2027-06-02 00:08:00", Clock.format(recorded.recordedEndMs().orElseThrow()));
    assertEquals("ABC1D", recorded.attribute(FlightDetails.ROUTE));
    FlightDetails planned = Reading.read(text).flights().get(0).details();
    assertTrue(
        planned.recordedEndMs().isEmpty(), "From a scheduled time to a take-off is no taxi time");
    assertEquals("00:08", planned.attribute("ATOT"));
  }

  @ParameterizedTest
  @CsvSource({
    "ALDT,LANDING",
    "ELDT,LANDING",
    "actualLandingTime,LANDING",
    "STA,AT_DESTINATION",
    "ATA,AT_DESTINATION",
    "Scheduled arrival,AT_DESTINATION",
    "CRS_ARR_TIME,AT_DESTINATION",
    "Arrival time,READY"
  })
  void anArrivalsHeadingSaysWhatItsTimeIs(String heading, Flight.TimeKind kind) throws IOException {
    Flight flight = Reading.read("flight," + heading + "\nXY1,08:00").flights().get(0);
    assertEquals(List.of(FlightType.ARRIVAL, kind), List.of(flight.type(), flight.timeKind()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          900; 34800; 57000                   | 00:15:00; 09:40:00; 15:50:00
          485; 570; 1395                      | 08:05:00; 09:30:00; 23:15:00
          500; 93000; 154500                  | 00:05:00; 09:30:00; 15:45:00
          302350Z; 010010Z                    | 23:50:00+29; 00:10:00+30
          2706010830; 2706010900              | 2027-06-01 08:30:00; 2027-06-01 09:00:00
          46460.5; 46461                      | 2027-03-14 12:00:00; 2027-03-15 00:00:00
          1899-12-30 08:00; 1899-12-30 00:00  | 08:00:00; 00:00:00
          """)
  void aBareNumberIsJudgedByItsColumn(String cells, String expected) throws IOException {
    assertEquals(expected, times(column(cells)));
  }

  @Test
  void aDayOfTheMonthFindsItsMonth() throws IOException {
    assertEquals("2027-07-01 00:10:00", times("DOF,EOBT\n270630,010010Z"));
  }

  @Test
  void numbersThatTheirColumnDoesNotSettleAreRefused() throws IOException {
    for (String cells : List.of("46460; 46461", "63000; 72000")) {
      assertTrue(
          Reading.read(column(cells)).badRows().get(0).reason().contains("does not tell"), cells);
    }
    assertEquals(1, Reading.read(column("0800; 0861; 0915")).badRows().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-06-01 08:00; 2027-06-01 09:00; 2072-06-01 10:00 | implausible-span
          2027-01-06 08:00; 2027-02-06 09:00; 2027-03-06 10:00 | implausible-span
          1982-06-01 08:00                                     | implausible-year
          2027-06-01 00:00; 2027-06-02 00:00                   | implausible-times
          105;230;315;420;505;610;715;820;925;1030;1135;1240   | implausible-times
          """)
  void anImplausibleWholeGivesAWarning(String cells, String code) throws IOException {
    assertEquals(List.of(code), Reading.codes(Reading.read(column(cells))));
  }

  @Test
  void aDateWithoutAYearTakesTheDaysAndOneThatIsNotNeededIsNotJudged() throws IOException {
    assertEquals(
        "2027-06-01 08:00:00", times("date;STD\nTue, 1 Jun;08:00\nJun 2;09:00", "day 2027-06-01"));
    assertEquals("2027-06-01 08:00:00", times("date,STD\n01/06/2027,2027-06-01 08:00"));
  }
}
