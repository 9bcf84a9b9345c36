package org.towbar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a schedule says of a flight beyond its places and its time. It stays with the flight from
 * the scenario to the plan.
 *
 * @param previous the id of the same aircraft's movement before this one, or empty
 * @param slotMs the calculated take-off time (CTOT), or null if it has none
 * @param ownType the aircraft's figures where they are not those of the built-in table, or null
 * @param attributes any other columns, in order, under their headings or the keys named here
 */
public record FlightDetails(
    String previous,
    @Nullable Long slotMs,
    @Nullable AircraftType ownType,
    Map<String, String> attributes) {

  public static final FlightDetails NONE = new FlightDetails("", null, null, Map.of());

  public static final String REGISTRATION = "registration";
  public static final String AIRLINE = "airline";
  public static final String ORIGIN = "origin";
  public static final String DESTINATION = "destination";

  /** The departure route (SID). */
  public static final String ROUTE = "route";

  /** When it was seen to take off (ATOT) or to reach its stand (AIBT), on the airport's clock. */
  public static final String RECORDED_END = "recorded end";

  public FlightDetails {
    attributes =
        attributes.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  /** An attribute by its key in any letter case, or empty if the flight has none. */
  public String attribute(String key) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (attribute.getKey().equalsIgnoreCase(key)) {
        return attribute.getValue();
      }
    }
    return "";
  }

  /** The time of {@link #RECORDED_END}, if the flight has one. */
  public OptionalLong recordedEndMs() {
    return Clock.parse(attribute(RECORDED_END));
  }

  public FlightDetails withRecordedEndMs(long ms) {
    Map<String, String> copy = new LinkedHashMap<>(attributes);
    copy.put(RECORDED_END, Clock.format(ms));
    return withAttributes(copy);
  }

  /** Its own type if it has one, or else the table's entry for the name. */
  public AircraftType aircraftType(String name) {
    AircraftType own = ownType;
    return own != null ? own : AircraftType.of(name);
  }

  public FlightDetails withPrevious(String value) {
    return new FlightDetails(value, slotMs, ownType, attributes);
  }

  public FlightDetails withSlotMs(@Nullable Long value) {
    return new FlightDetails(previous, value, ownType, attributes);
  }

  public FlightDetails withOwnType(@Nullable AircraftType value) {
    return new FlightDetails(previous, slotMs, value, attributes);
  }

  public FlightDetails withAttributes(Map<String, String> value) {
    return new FlightDetails(previous, slotMs, ownType, value);
  }
}
