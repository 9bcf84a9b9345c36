package org.towbar.sample;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;

/** Two invented hours of departures, all from runway 01L as in the paper. */
final class Departures {
  /** Off-block time, stand and aircraft type. */
  private static final String TIMETABLE =
      """
      06:00 67   A319,  06:02 F39L A321,  06:02 54   DH8D,
      06:02 51   CRJ9,  06:03 52   AT72,  06:16 36   B738,
      06:25 K3   DH8D,  06:26 42   A20N,  06:27 G145 CRJ9,
      06:30 13   B738,  06:33 S78  B752,  06:34 G141 AT72,
      06:37 61   A320,  06:37 43   A20N,  06:39 F36  A333,
      06:42 6    B738,  06:43 34   CRJ9,  06:50 F32  B77W,
      06:51 35   A20N,  06:55 F37  A359,  06:55 F39R A20N,
      06:58 53   CRJ9,  06:59 9    B738,  07:02 64   A320,
      07:03 S76  B763,  07:04 38   B738,  07:05 41   A320,
      07:06 65   A319,  07:07 31   A320,  07:08 60   CRJ9,
      07:09 32   A20N,  07:10 66   A321,  07:11 2    A321,
      07:12 40   B738,  07:12 F34  B789,  07:15 7    E190,
      07:15 68   A20N,  07:20 1    A320,  07:21 F33R B738,
      07:22 44   CRJ9,  07:28 4    A320,  07:32 16   A20N,
      07:33 12   B738,  07:34 56   AT72,  07:36 R3   B744,
      07:38 3    A20N,  07:39 37   B738,  07:42 20   A321,
      07:45 62   B738,  07:45 17   A321,  07:47 39   A320,
      07:47 14   A321,  07:52 G142 E190,  07:59 18   A320
      """;

  private Departures() {}

  static List<Flight> morning() {
    List<Flight> flights = new ArrayList<>();
    for (String entry : TIMETABLE.split(",")) {
      String[] cells = entry.strip().split(" +");
      String id = "TB" + (101 + flights.size());
      long readyMs = LocalTime.parse(cells[0]).toSecondOfDay() * 1000L;
      flights.add(
          Flight.of(id, FlightType.DEPARTURE, Place.stand(cells[1]), Place.runway("01L"), readyMs)
              .withAircraft(cells[2]));
    }
    return flights;
  }
}
