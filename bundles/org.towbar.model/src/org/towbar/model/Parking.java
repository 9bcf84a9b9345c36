package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Applies stand rules to a layout: which stand takes which flight, and which two aircraft cannot be
 * parked at once. It remembers the geometry that it has worked out. Thread-safe.
 */
public final class Parking {

  /** Two of the largest aircraft cannot touch if their nose wheels are further apart. */
  private static final double NEIGHBOUR_METRES = 150;

  private static final Pattern AIRLINE_OF_FLIGHT =
      Pattern.compile("([A-Za-z]{3}|[A-Za-z][A-Za-z0-9]|[0-9][A-Za-z]) ?[0-9].*");

  private final Layout layout;
  private final StandRules rules;
  private final List<Node> stands;
  private final Map<String, List<Node>> neighbours = new ConcurrentHashMap<>();
  private final Map<Parked, Optional<Footprint>> footprints = new ConcurrentHashMap<>();

  private record Parked(String standId, AircraftType aircraft) {}

  public Parking(Layout layout, StandRules rules) {
    this.layout = layout;
    this.rules = rules;
    stands = layout.stands();
  }

  public List<Node> stands() {
    return stands;
  }

  public StandRule rule(Node stand) {
    return rules.of(stand.id());
  }

  /** The other stands on which an aircraft could ever {@link #clash} with one on this stand. */
  public List<Node> neighbours(Node stand) {
    return neighbours.computeIfAbsent(
        stand.id(),
        id ->
            stands.stream()
                .filter(other -> !other.id().equals(id))
                .filter(
                    other ->
                        other.position().distanceTo(stand.position()) < NEIGHBOUR_METRES
                            || exclude(stand, other))
                .toList());
  }

  /** Whether two aircraft cannot be parked at once, for any of the three reasons. */
  public boolean clash(Node stand, AircraftType aircraft, Node other, AircraftType otherAircraft) {
    return stand.id().equals(other.id())
        || exclude(stand, other)
        || overlap(stand, aircraft, other, otherAircraft);
  }

  /** Whether the rules of either stand exclude the other. */
  public boolean exclude(Node stand, Node other) {
    return rule(stand).excludes().contains(other.id())
        || rule(other).excludes().contains(stand.id());
  }

  /** Whether the two aircraft would touch. */
  public boolean overlap(
      Node stand, AircraftType aircraft, Node other, AircraftType otherAircraft) {
    Optional<Footprint> one = footprint(stand, aircraft);
    Optional<Footprint> two = footprint(other, otherAircraft);
    return one.isPresent() && two.isPresent() && one.get().overlaps(two.get());
  }

  private Optional<Footprint> footprint(Node stand, AircraftType aircraft) {
    return footprints.computeIfAbsent(
        new Parked(stand.id(), aircraft), key -> Footprint.of(layout, stand, aircraft));
  }

  /** Whether the aircraft is within the stand's code letter and its largest span. */
  public boolean fits(Node stand, AircraftType aircraft) {
    WingspanCode code = stand.largestCode();
    Double span = rule(stand).largestSpanMetres();
    return (code == null || code.admits(aircraft.wingspanCode()))
        && (span == null || aircraft.spanMetres() <= span);
  }

  /** The stand's limit in words, such as "code C" or "a span of 56 m", for one that has any. */
  public String sizeLimit(Node stand) {
    List<String> limits = new ArrayList<>();
    WingspanCode code = stand.largestCode();
    if (code != null) {
      limits.add("code " + code);
    }
    Double span = rule(stand).largestSpanMetres();
    if (span != null) {
      limits.add("a span of " + Figures.rounded(span, 2) + " m");
    }
    return String.join(" and ", limits);
  }

  /** The first of the stand's limits on attributes that a flight does not meet. */
  public Optional<AttributeRule> unmetLimit(Node stand, Flight flight) {
    for (AttributeRule limit : rule(stand).attributes()) {
      if (!limit.allows(attribute(flight, limit.attribute()))) {
        return Optional.of(limit);
      }
    }
    return Optional.empty();
  }

  /**
   * The first of the stand's closures that falls within a time. A daily one is given as it first
   * happens in that time.
   */
  public Optional<TimeSpan> closure(Node stand, long fromMs, long untilMs) {
    for (TimeSpan closure : rule(stand).closures()) {
      if (closure.overlaps(fromMs, untilMs)) {
        return Optional.of(closure.daily() ? next(closure, fromMs) : closure);
      }
    }
    return Optional.empty();
  }

  /** A caller may ask about all time, but a span must lie on the calendar. */
  private static TimeSpan next(TimeSpan daily, long fromMs) {
    long limitMs = Limits.TIME_MS - 2 * Clock.DAY_MS;
    long ms = Math.max(-limitMs, Math.min(limitMs, fromMs));
    return daily.during(ms, ms + Clock.DAY_MS).get(0);
  }

  /**
   * A flight's value for an attribute, or empty. Where the schedule gave none, {@code airline} is
   * the start of the flight's id and {@code aircraft} its type, and a name such as {@code arrival
   * sector} means an arrival's {@code sector}.
   */
  public static String attribute(Flight flight, String name) {
    String own = flight.details().attribute(name);
    if (!own.isEmpty()) {
      return own;
    }
    String key = name.toLowerCase(Locale.ROOT);
    String side = Keywords.of(flight.type()) + " ";
    if (key.startsWith(side)) {
      return attribute(flight, key.substring(side.length()));
    }
    if (key.equals(FlightDetails.AIRLINE) && flight.type() != FlightType.TOW) {
      Matcher id = AIRLINE_OF_FLIGHT.matcher(flight.id());
      return id.matches() ? id.group(1) : "";
    }
    return key.equals("aircraft") ? flight.aircraft() : "";
  }
}
