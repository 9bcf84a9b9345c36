package org.towbar.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Place;

/** The block times of five invented airlines over one day. Times here are minutes from midnight. */
final class FleetDay {

  static final String HOME = "TBA";
  static final String LOW_COST = "TBL";
  static final String REGIONAL = "TBR";
  static final String VISITOR = "TBV";
  static final String CARGO = "TBC";

  /** The attribute that says where a flight is handled: one of the three values below. */
  static final String SECTOR = "sector";

  static final String SCHENGEN = "schengen";
  static final String NON_SCHENGEN = "non-schengen";
  static final String FREIGHT = "freight";

  private static final int HOUR = 60;
  private static final int LAST_DEPARTURE = 20 * HOUR;

  private final Random random = new Random(1);
  private final List<Flight> flights = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Who flies, with what, and where to. */
  private record Service(String airline, String sector, List<String> types) {

    static Service of(String airline, String sector, String types) {
      return new Service(airline, sector, List.of(types.split(" ")));
    }
  }

  private FleetDay() {}

  /** They have neither stands nor runways. */
  static List<Flight> flights() {
    FleetDay day = new FleetDay();
    day.based(Service.of(HOME, SCHENGEN, "A20N A320 A321 A20N"), 22, 50, 4 * HOUR);
    day.based(Service.of(LOW_COST, SCHENGEN, "B738"), 10, 40, 4 * HOUR);
    day.based(Service.of(REGIONAL, SCHENGEN, "CRJ9 AT72 DH8D"), 11, 40, 2 * HOUR);
    day.visiting(Service.of(VISITOR, SCHENGEN, "A320 B738 E190 A319"), 70, 7 * HOUR, 21 * HOUR, 50);
    day.visiting(Service.of(VISITOR, NON_SCHENGEN, "A321 B738 A20N"), 24, 8 * HOUR, 20 * HOUR, 60);
    day.visiting(Service.of(HOME, NON_SCHENGEN, "A333 A359"), 6, 6 * HOUR, 8 * HOUR, 6 * HOUR);
    day.visiting(
        Service.of(VISITOR, NON_SCHENGEN, "B77W B789 A359"), 8, 8 * HOUR, 13 * HOUR, 2 * HOUR);
    day.visiting(Service.of(CARGO, FREIGHT, "B763 B752 B744"), 6, 5 * HOUR, 18 * HOUR, 3 * HOUR);
    day.flights.sort(Comparator.comparingLong(Flight::timeMs));
    return day.flights;
  }

  /** Aircraft that spend the night here, and fly out and back until the evening. */
  private void based(Service service, int aircraft, int turnaround, int shortestTrip) {
    for (int i = 0; i < aircraft; i++) {
      String type = service.types().get(i % service.types().size());
      String previous = "";
      int minute = between(6 * HOUR, 8 * HOUR);
      while (minute < LAST_DEPARTURE) {
        add(service, FlightType.DEPARTURE, type, minute, previous);
        minute += between(shortestTrip, shortestTrip + HOUR);
        previous =
            add(
                service,
                FlightType.ARRIVAL,
                type,
                Math.min(minute, between(23 * HOUR, 24 * HOUR)),
                "");
        minute += between(turnaround, turnaround + 25);
      }
    }
  }

  private void visiting(Service service, int aircraft, int from, int until, int turnaround) {
    for (int i = 0; i < aircraft; i++) {
      String type = service.types().get(i % service.types().size());
      int minute = between(from, until);
      String arrival = add(service, FlightType.ARRIVAL, type, minute, "");
      add(
          service,
          FlightType.DEPARTURE,
          type,
          minute + between(turnaround, turnaround * 3 / 2),
          arrival);
    }
  }

  /** In steps of five minutes, as in a timetable. */
  private int between(int least, int below) {
    return least + 5 * random.nextInt((below - least) / 5);
  }

  private String add(
      Service service, FlightType type, String aircraft, int minute, String previous) {
    String id = service.airline() + (100 + numbers.merge(service.airline(), 1, Integer::sum));
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(FlightDetails.AIRLINE, service.airline());
    attributes.put(SECTOR, service.sector());
    boolean arrives = type == FlightType.ARRIVAL;
    flights.add(
        new Flight(
            id,
            type,
            arrives ? Place.ANY_RUNWAY : Place.ANY_STAND,
            arrives ? Place.ANY_STAND : Place.ANY_RUNWAY,
            minute * 60_000L,
            arrives ? Flight.TimeKind.AT_DESTINATION : Flight.TimeKind.READY,
            aircraft,
            null,
            FlightDetails.NONE.withPrevious(previous).withAttributes(attributes)));
    return id;
  }
}
