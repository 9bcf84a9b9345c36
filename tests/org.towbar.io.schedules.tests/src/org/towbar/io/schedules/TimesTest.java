package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Clock;

class TimesTest {
  private static Schedule departures(ScheduleOptions options, String... times) throws IOException {
    return Reading.read(text(times), options);
  }

  private static String text(String... times) {
    return Reading.HEADER
        + Arrays.stream(times)
            .map(time -> "XY,D,\"" + time + "\",B1,09\n")
            .collect(Collectors.joining());
  }

  private static List<String> times(String... cells) throws IOException {
    Schedule schedule = departures(ScheduleOptions.DEFAULTS, cells);
    assertEquals(List.of(), schedule.badRows());
    return schedule.flights().stream().map(flight -> Clock.format(flight.timeMs())).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-14 18:05",
        "2027-03-14T18:05:00",
        "2027-03-14T18:05:00.000Z",
        "2027-03-14 18:05:00+02",
        "2027/3/14 6:05:00 PM",
        "14.03.2027 18.05",
        "14.3.27, 18:05",
        "14/03/2027 18:05",
        "3/14/27 6:05pm",
        "14-Mar-2027 18:05",
        "14MAR27 1805",
        "Sun, 14 March 2027 18:05 GMT",
        "March 14th, 2027 at 6:05 p.m.",
        "202703141805",
        "20270314T180500Z",
        "2027年3月14日 18:05",
        "14. März 2027 18h05",
        "2027-03-13 18:05+1",
        "46460.753472222",
        "1805047500",
        "2027-03-14 18:05 (UTC+01:00)"
      })
  void datedTimes(String cell) throws IOException {
    assertEquals(List.of("2027-03-14 18:05:00"), times(cell));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7:05      | 07:05:00
          705       | 07:05:00
          705.0     | 07:05:00
          5         | 00:05:00
          070530    | 07:05:30
          0705Z     | 07:05:00
          7.05      | 07:05:00
          7 pm      | 19:00:00
          12:10 AM  | 00:10:00
          12:10 PM  | 12:10:00
          24:00     | 00:00:00+1
          25:30:15  | 01:30:15+1
          00:05+1   | 00:05:00+1
          00:05 (+2)| 00:05:00+2
          23:50-1   | 23:50:00-1
          0.295139  | 07:05:00
          """)
  void undatedTimes(String cell, String expected) throws IOException {
    assertEquals(List.of(expected), times(cell));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "07:65",
        "7:5",
        "61:00",
        "13:00 PM",
        "soon",
        "0.5",
        "12.5",
        "2027-02-30 08:00",
        "2027-03-14",
        "2027-03-14 08",
        "08:00 XYZ",
        "08:00+25:00",
        "08:00-09:00x",
        "########"
      })
  void whatIsNoTimeMakesABadRow(String cell) throws IOException {
    Schedule schedule = departures(ScheduleOptions.DEFAULTS, cell);
    assertEquals(List.of(), schedule.flights());
    assertEquals(2, schedule.badRows().get(0).line());
  }

  @Test
  void offsetsAreConvertedToTheFirstRows() throws IOException {
    assertEquals(
        List.of("2027-03-28 01:50:00", "2027-03-28 02:10:00", "2027-03-28 02:20:00"),
        times("2027-03-28T01:50+01:00", "2027-03-28T03:10+02:00", "2027-03-28T01:20Z"));
  }

  @Test
  void oneDateSettlesTheOrderForAll() throws IOException {
    assertEquals("2027-04-03 08:00:00", times("03/04/2027 08:00", "13/04/2027 08:00").get(0));
    assertEquals("2027-03-04 08:00:00", times("03/04/2027 08:00", "03/13/2027 08:00").get(0));
    assertEquals("2027-04-04 08:00:00", times("04/04/2027 08:00").get(0));
  }

  @Test
  void anAmbiguousDateIsRefusedUntilTheOrderIsGiven() throws IOException {
    Reading.assertRefused(
        text("03/04/2027 08:00"), 2, "2027-04-03 (--date-order dmy) or 2027-03-04");
    Reading.assertRefused(text("13/04/2027 08:00", "04/14/2027 08:00"), 3, "another order");
    Schedule settled =
        departures(ScheduleOptions.DEFAULTS.withDateOrder(DateOrder.MDY), "03/04/2027 08:00");
    assertEquals(List.of("XY B1>09 2027-03-04 08:00:00"), Reading.spelt(settled));
  }

  @Test
  void aTimeWithoutADateAmongDatedOnesIsABadRow() throws IOException {
    Schedule schedule = departures(ScheduleOptions.DEFAULTS, "2027-03-14 08:00", "09:00");
    assertEquals(3, schedule.badRows().get(0).line());
  }

  @Test
  void anEmptyDateIsTheOneAbove() throws IOException {
    Schedule schedule =
        Reading.read("date,flight,a/d,time,stand,rwy\n14.03.2027,X1,D,800,B1,9\n,X2,D,900,B2,9\n");
    assertEquals("X2 B2>09 2027-03-14 09:00:00", Reading.spelt(schedule).get(1));
    assertEquals(List.of("date-from-above"), Reading.codes(schedule));
  }

  @Test
  void whatMayBePastMidnightGivesAWarning() throws IOException {
    Schedule schedule = departures(ScheduleOptions.DEFAULTS, "23:50", "00:10");
    assertTrue(Reading.codes(schedule).contains("same-day"));
  }
}
