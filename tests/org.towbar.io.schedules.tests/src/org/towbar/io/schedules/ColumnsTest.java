package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.Input;
import org.towbar.model.FlightType;
import org.towbar.model.Place;

class ColumnsTest {
  private static final List<String> TWO =
      List.of("XY1 B1>09 08:00:00 A320", "XY2 27>B2 08:30:00 B738");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flight,type,time,stand,runway,aircraft\nXY1,departure,08:00,B1,09,A320\nXY2,arrival,08:30,B2,27,B738",
        "\"Summer\" plan, week 3\n\nFLIGHT NO.;Arr/Dep;Time (UTC);Stand;RWY;A/C Type\r\n;;;;;\r\n XY1\u00a0;DEP;08:00;b 01;9;A320\r\nXY2;arr;8:30;B2;RWY 27;B738\r\nTotal;2",
        "sep=|\nType|Call sign|Movement|Time|Gate|Position|Runway\nA320|XY1|Out|0800|7|B1|=\"09\"\nB738|XY2|In|830|8|B2|27.0",
        "ARCID\tADEP\tTOBT\tELDT\tStand\tRWY\tARCTYP\nXY1\tHERE\t08:00\t-\tB1\t09\tA320\nXY2\tFAR\t\t08:30\tB2\t27\tB738",
        "XY1\tD\t08:00\tB1\t09\tA320\nXY2\tA\t08:30\tB2\t27\tB738",
        "\"flight,type,time,stand,runway,aircraft\"\n\"XY1,D,08:00,B1,09,A320\"\n\"XY2,A,08:30,B2,27,B738\"",
        "Departures\nflight,time,stand,runway,aircraft\nXY1,08:00,B1,09,A320\nArrivals\nflight,time,stand,runway,aircraft\nXY2,08:30,B2,27,B738",
        "flight,aircraft,type,what,time,stand,runway,remark\nXY1,D-ABCD,A320,dep,08:00,B1,09,\"late,\nagain\"\nXY2,D-EFGH,B738,arr,08:30,B2,27",
        "Arrival,Departure,STA,STD,Stand,Arr RWY,Dep RWY,Equipment\n,XY1,,08:00,B1,,09,A320\nXY2,,08:30,,B2,27,,B738"
      })
  void theSameFlightsAreReadFromEveryShape(String text) throws IOException {
    // Whether an arrival's time is its touchdown or its time on the stand is tested elsewhere.
    assertEquals(
        TWO, Reading.flights(text).stream().map(one -> one.replaceAll("lands |by ", "")).toList());
  }

  @Test
  void aTurnaroundMayLastOverMidnight() throws IOException {
    Schedule schedule =
        Reading.read(
            "Date,Inbound flight,STA,Outbound flight,STD,Stand,Runway\n2027-03-14,XY1,23:30,XY2,06:00,B1,09");
    assertEquals(
        List.of("XY1 09>B1 by 2027-03-14 23:30:00", "XY2 B1>09 2027-03-15 06:00:00"),
        Reading.spelt(schedule));
    assertEquals(List.of("next-day"), Reading.codes(schedule));
  }

  @Test
  void aLegBetweenTwoAirportsIsNotTakenForATurnaround() throws IOException {
    String text = "Flight,Origin,Destination,STD,STA,Stand,Runway\nXY1,AAA,BBB,08:00,10:00,B1,09";
    assertTrue(Reading.read(text).badRows().get(0).reason().contains("--flight-type"));
    var departures = ScheduleOptions.DEFAULTS.withType(Optional.of(FlightType.DEPARTURE));
    assertEquals(List.of("XY1 B1>09 08:00:00"), Reading.spelt(Reading.read(text, departures)));
  }

  @Test
  void eachRowUsesTheBestMilestoneThatItHas() throws IOException {
    String text =
        """
        Callsign,SOBT,TOBT,TTOT,EIBT,Stand,RWY
        XY1,08:00,08:10,08:25,,B1,09
        XY2,09:00,,,,B1,09
        XY3,,,10:25,,B1,09
        XY4,,,,11:00,B1,09
        """;
    assertEquals(
        List.of(
            "XY1 B1>09 08:10:00",
            "XY2 B1>09 09:00:00",
            "XY3 B1>09 by 10:25:00",
            "XY4 09>B1 by 11:00:00"),
        Reading.spelt(Reading.read(text)));
    var scheduled = ScheduleOptions.DEFAULTS.withColumn(Meaning.DEPARTURE_TIME, "sobt");
    assertEquals("XY1 B1>09 08:00:00", Reading.spelt(Reading.read(text, scheduled)).get(0));
  }

  @Test
  void unknownHeadingsAreListedAndCanBeMapped() throws IOException {
    String text = "Lento;Suunta;Aika;Paikka\nXY1;D;08:00;B1\nXY2;A;08:30;B2";
    Reading.assertRefused(text, 1, "(--column time=HEADING). The columns are: Lento, Suunta, Aika");
    ScheduleOptions options =
        ScheduleOptions.DEFAULTS
            .withColumn(Meaning.FLIGHT, "lento")
            .withColumn(Meaning.TYPE, "2")
            .withColumn(Meaning.TIME, "Aika")
            .withColumn(Meaning.STAND, "4");
    assertEquals(Place.ANY_RUNWAY, Reading.read(text, options).flights().get(1).origin());
    assertEquals(
        List.of("XY1 B1>09 08:00:00", "XY2 27>B2 08:30:00"),
        Reading.spelt(Reading.read(text, options.withRunways("9", "27"))));
  }

  @Test
  void thePreviewShowsTheGuessesEvenIfColumnsAreMissing() throws IOException {
    Preview preview =
        Schedules.preview(
            Input.ofText("a", "Title\nFlight;Odd;RWY\nXY1;x\n"),
            Reading.SCENARIO,
            ScheduleOptions.DEFAULTS);
    assertEquals(
        new Preview(
            List.of(),
            "",
            List.of("Flight", "Odd", "RWY"),
            List.of(List.of("XY1", "x", "")),
            1,
            Map.of(Meaning.FLIGHT, List.of(0), Meaning.RUNWAY, List.of(2))),
        preview);
  }

  @Test
  void towsEntriesAndPushbacksCanBeGiven() throws IOException {
    Schedule schedule =
        Reading.read(
            """
            flight,type,time,stand,runway,to stand,Pushback (s)
            T1,tow,08:00,B1,,B2,
            T2,tow,09:00,B2 > 12.0,,,
            XY1,departure,10:00,t2,middle,,90.5
            """);
    assertEquals(
        List.of("T1 B1>B2 08:00:00", "T2 B2>12 09:00:00", "XY1 t2>m 10:00:00"),
        Reading.spelt(schedule));
    assertEquals(90_500, schedule.flights().get(2).pushbackMs());
    assertEquals(List.of(), schedule.notes());
  }
}
