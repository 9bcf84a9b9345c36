package org.towbar.study.traffic;

import java.util.HashMap;
import java.util.Map;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.model.StandSettings;

/** Remembers who has been on each stand, so that generated traffic keeps the stand rules. */
final class StandLog {

  private static final long ALWAYS = Long.MIN_VALUE / 2;
  private static final long STILL_THERE = Long.MAX_VALUE / 2;

  private final Parking parking;
  private final long bufferMs;

  /** No stay of the traffic starts before the first of these, or ends after the last. */
  private final long firstMs;

  private final long lastMs;

  /** For each stand and type, from when another aircraft may follow the last of that type. */
  private final Map<Node, Map<AircraftType, Long>> freeMs = new HashMap<>();

  StandLog(Scenario scenario, Parking parking, TrafficRequest request) {
    this.parking = parking;
    long loneMs = scenario.settings().ms(StandSettings.LONE_STAY);
    firstMs = request.startMs() - loneMs;
    lastMs = request.startMs() + request.lengthMs() + loneMs;
    bufferMs = scenario.settings().ms(StandSettings.BUFFER);
  }

  void enter(Node stand, AircraftType aircraft) {
    on(stand).put(aircraft, STILL_THERE);
  }

  void leave(Node stand, AircraftType aircraft, long timeMs) {
    on(stand).put(aircraft, timeMs + bufferMs);
  }

  private Map<AircraftType, Long> on(Node stand) {
    return freeMs.computeIfAbsent(stand, key -> new HashMap<>());
  }

  /**
   * Whether the aircraft may be on the stand from a time on, for however long.
   *
   * @param unseen whether it has no arrival, and so counts as there since the stand was last used
   */
  boolean takes(Node stand, AircraftType aircraft, long timeMs, boolean unseen) {
    long emptyMs = on(stand).values().stream().mapToLong(ms -> ms).max().orElse(ALWAYS);
    long fromMs = unseen ? emptyMs : timeMs;
    Flight model =
        Flight.of("TB1", FlightType.ARRIVAL, Place.ANY_RUNWAY, Place.ANY_STAND, timeMs)
            .withAircraft(aircraft.code());
    return emptyMs <= timeMs
        && parking.fits(stand, aircraft)
        && parking.unmetLimit(stand, model).isEmpty()
        && staysOpen(stand, fromMs)
        && parking.neighbours(stand).stream()
            .noneMatch(other -> clashes(stand, aircraft, other, fromMs));
  }

  /** A daily closure always comes again, so it counts only while the traffic lasts. */
  private boolean staysOpen(Node stand, long fromMs) {
    return parking.rule(stand).closures().stream()
        .noneMatch(
            closure ->
                closure.daily()
                    ? closure.overlaps(Math.max(fromMs, firstMs), lastMs)
                    : closure.overlaps(fromMs, STILL_THERE));
  }

  private boolean clashes(Node stand, AircraftType aircraft, Node other, long fromMs) {
    return on(other).entrySet().stream()
        .anyMatch(
            last ->
                last.getValue() > fromMs && parking.clash(stand, aircraft, other, last.getKey()));
  }
}
