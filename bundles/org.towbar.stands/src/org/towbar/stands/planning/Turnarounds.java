package org.towbar.stands.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;

/** Links each departure or tow to the movement that brought its aircraft. */
public final class Turnarounds {

  /** The attribute in which an arrival names the flight that its aircraft makes next. */
  private static final String ONWARD = "onward";

  private final Scenario scenario;
  private final Places places;
  private final boolean towsAllowed;
  private final List<Flight> byTime;
  private final Map<String, String> previous = new HashMap<>();
  private final Set<String> followed = new HashSet<>();

  /**
   * A scenario with its links.
   *
   * @param known how many links the schedule gave, or its registrations and onward flights did
   * @param guessed how many come from the stand, or the airline and type, and the time
   */
  public record Linked(Scenario scenario, int known, int guessed) {}

  private Turnarounds(Scenario scenario, boolean towsAllowed) {
    this.scenario = scenario;
    this.towsAllowed = towsAllowed;
    places = scenario.layout().places();
    byTime = scenario.flights().stream().sorted(Comparator.comparingLong(Flight::timeMs)).toList();
    Set<String> ids = new HashSet<>();
    byTime.forEach(flight -> ids.add(flight.id()));
    for (Flight flight : byTime) {
      if (ids.contains(flight.details().previous())) {
        link(flight.details().previous(), flight);
      }
    }
  }

  /**
   * Adds the links that registrations and onward flights give, except where the aircraft would
   * change its stand without a tow. A schedule with neither comes back as it is.
   */
  public static Scenario linkKnown(Scenario scenario) {
    if (scenario.flights().stream().allMatch(flight -> flight.details().attributes().isEmpty())) {
      return scenario;
    }
    Turnarounds links = new Turnarounds(scenario, false);
    links.addKnown();
    return links.result();
  }

  /** Adds the known links, and guesses the rest. */
  public static Linked linkAll(Scenario scenario) {
    Turnarounds links = new Turnarounds(scenario, true);
    links.addKnown();
    int known = links.previous.size();
    links.guess((flight, stand) -> links.places.node(stand).map(Node::id).orElse(""), true);
    links.guess(
        (flight, stand) -> Parking.attribute(flight, FlightDetails.AIRLINE) + " " + type(flight),
        false);
    return new Linked(links.result(), known, links.previous.size() - known);
  }

  private void link(String before, Flight after) {
    previous.put(after.id(), before);
    followed.add(before);
  }

  private boolean needsLink(Flight flight) {
    return flight.type() != FlightType.ARRIVAL && !previous.containsKey(flight.id());
  }

  private boolean canLead(Flight flight) {
    return flight.type() != FlightType.DEPARTURE && !followed.contains(flight.id());
  }

  private void addKnown() {
    Map<String, Flight> parked = new HashMap<>();
    Map<String, Flight> awaited = new HashMap<>();
    for (Flight flight : byTime) {
      String registration = key(flight.details().attribute(FlightDetails.REGISTRATION));
      Flight before = registration.isEmpty() ? null : parked.put(registration, flight);
      Flight naming = needsLink(flight) ? awaited.remove(flightNumber(flight.id())) : null;
      for (Flight candidate : new Flight[] {before, naming}) {
        if (candidate != null
            && needsLink(flight)
            && canLead(candidate)
            && (towsAllowed || sharesStand(candidate, flight))) {
          link(candidate.id(), flight);
        }
      }
      String onward = flight.details().attribute(ONWARD);
      if (!onward.isBlank() && canLead(flight)) {
        awaited.put(flightNumber(onward), flight);
      }
    }
  }

  private static String key(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toUpperCase(Locale.ROOT);
  }

  /** Without spaces, leading zeros, or the suffix that tells one day's flight from the next's. */
  private static String flightNumber(String id) {
    return key(id.replaceFirst("(?<=\\d\\p{L}?)\\s*[-#/(@_].*", ""))
        .replaceFirst("(?<=^.{2,3})(?<!\\d\\d)0+(?=\\d)", "");
  }

  private static String type(Flight flight) {
    return flight.aircraftType().code();
  }

  private boolean sharesStand(Flight before, Flight after) {
    return before.destination().isOpen()
        || after.origin().isOpen()
        || places.node(before.destination()).equals(places.node(after.origin()));
  }

  /**
   * Within each group, a departure or tow takes the aircraft that has waited longest, or on one
   * stand the one that came last.
   *
   * @param group names the group of a flight as it enters or leaves a stand; empty for none
   */
  private void guess(BiFunction<Flight, Place, String> group, boolean byStand) {
    Map<String, Deque<Flight>> waiting = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Flight flight : byTime) {
      Deque<Flight> parked = waiting.get(group.apply(flight, flight.origin()));
      if (parked != null && needsLink(flight)) {
        parked.removeIf(before -> flight.timeMs() - before.timeMs() > Clock.DAY_MS);
        Optional<Flight> found =
            parked.stream().filter(before -> couldBe(before, flight, byStand)).findFirst();
        found.ifPresent(parked::remove);
        found.ifPresent(before -> link(before.id(), flight));
      }
      String entered = group.apply(flight, flight.destination());
      if (canLead(flight) && !entered.isEmpty()) {
        Deque<Flight> queue = waiting.computeIfAbsent(entered, name -> new ArrayDeque<>());
        if (byStand) {
          queue.clear();
        }
        queue.add(flight);
      }
    }
  }

  private boolean couldBe(Flight before, Flight after, boolean byStand) {
    Settings settings = scenario.settings();
    long leastMs =
        byStand
            ? settings.ms(Settings.SHORTEST_TURNAROUND)
            : TaxiSettings.turnaroundMs(
                settings, before.type(), after.type(), after.aircraftType().size());
    String one = key(before.details().attribute(FlightDetails.REGISTRATION));
    String other = key(after.details().attribute(FlightDetails.REGISTRATION));
    return after.timeMs() - before.timeMs() >= leastMs
        && type(before).equals(type(after))
        && (byStand || before.destination().isOpen() || after.origin().isOpen())
        && (one.isEmpty() || other.isEmpty() || one.equals(other));
  }

  private Scenario result() {
    List<Flight> linked = new ArrayList<>();
    for (Flight flight : scenario.flights()) {
      String before = previous.getOrDefault(flight.id(), flight.details().previous());
      linked.add(flight.withDetails(flight.details().withPrevious(before)));
    }
    return linked.equals(scenario.flights()) ? scenario : scenario.withFlights(linked);
  }
}
