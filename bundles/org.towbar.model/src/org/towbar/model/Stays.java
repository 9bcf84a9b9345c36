package org.towbar.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds who is on which stand when.
 *
 * <p>A flight and its {@code previous} make a stay. Of the flights without links, one that enters a
 * stand and the next that leaves it are taken for one aircraft. The rest were there when the day
 * started, or stay when it ends.
 */
public final class Stays {

  /** No stay is shorter, even if the schedule has it leave before it comes. */
  public static final long SHORTEST_MS = 60_000;

  private final Places places;
  private final Settings settings;
  private final ToLongFunction<Flight> blockMs;
  private final List<Stay> stays = new ArrayList<>();

  private Stays(Layout layout, Settings settings, ToLongFunction<Flight> blockMs) {
    places = layout.places();
    this.settings = settings;
    this.blockMs = blockMs;
  }

  /**
   * The stays in order of their start.
   *
   * @param blockMs gives an arrival's in-block time, and a departure's or tow's off-block time
   */
  public static List<Stay> of(
      Layout layout, List<Flight> flights, Settings settings, ToLongFunction<Flight> blockMs) {
    return new Stays(layout, settings, blockMs).find(flights);
  }

  /** The stays of a plan's routed flights, at the times that they would keep with no delay. */
  public static List<Stay> scheduled(Plan plan) {
    return of(plan, flight -> flight.readyMs() + flight.minimumMs(), PlannedFlight::readyMs);
  }

  /** The stays of a plan's routed flights, at the times at which they enter and leave. */
  public static List<Stay> planned(Plan plan) {
    return of(plan, flight -> flight.trajectory().endMs(), flight -> flight.trajectory().startMs());
  }

  private static List<Stay> of(
      Plan plan, ToLongFunction<PlannedFlight> inMs, ToLongFunction<PlannedFlight> offMs) {
    List<Flight> flights = new ArrayList<>();
    for (PlannedFlight flight : plan.flights()) {
      boolean arrives = flight.type() == FlightType.ARRIVAL;
      flights.add(
          new Flight(
              flight.id(),
              flight.type(),
              Place.node(plan.network().vertex(flight.trajectory().origin()).id()),
              Place.node(plan.network().vertex(flight.trajectory().destination()).id()),
              (arrives ? inMs : offMs).applyAsLong(flight),
              arrives ? Flight.TimeKind.AT_DESTINATION : Flight.TimeKind.READY,
              flight.aircraft(),
              null,
              flight.details()));
    }
    return of(plan.layout(), flights, plan.settings(), Flight::timeMs);
  }

  private List<Stay> find(List<Flight> flights) {
    Map<String, Flight> entering = new LinkedHashMap<>();
    for (Flight flight : flights) {
      if (flight.type() != FlightType.DEPARTURE && isStand(flight.destination())) {
        entering.put(flight.id(), flight);
      }
    }
    List<Stay> halves = new ArrayList<>();
    for (Flight flight : flights) {
      if (flight.type() != FlightType.ARRIVAL && isStand(flight.origin())) {
        Flight before =
            flight.details().previous().equals(flight.id())
                ? null
                : entering.remove(flight.details().previous());
        if (before == null) {
          halves.add(stay(Optional.empty(), Optional.of(flight)));
        } else {
          addLinked(before, flight);
        }
      }
    }
    entering.values().forEach(flight -> halves.add(stay(Optional.of(flight), Optional.empty())));
    List<Stay> lone = pairByStand(halves);
    if (!lone.isEmpty()) {
      addLone(lone, flights);
    }
    stays.sort(Comparator.comparingLong(Stay::fromMs).thenComparingLong(Stay::untilMs));
    return List.copyOf(stays);
  }

  private boolean isStand(Place place) {
    return place.kind() == Place.Kind.STAND
        || places.node(place).filter(node -> node.kind() == NodeKind.STAND).isPresent();
  }

  /** With one flight it has no length yet. */
  private Stay stay(Optional<Flight> inbound, Optional<Flight> outbound) {
    Optional<Node> stand =
        inbound
            .flatMap(flight -> places.node(flight.destination()))
            .or(() -> outbound.flatMap(flight -> places.node(flight.origin())));
    long fromMs = blockMs.applyAsLong(inbound.or(() -> outbound).orElseThrow());
    long untilMs =
        inbound.isPresent() && outbound.isPresent()
            ? Math.max(fromMs + SHORTEST_MS, blockMs.applyAsLong(outbound.get()))
            : fromMs;
    return new Stay(inbound, outbound, stand, fromMs, untilMs);
  }

  /** An aircraft that leaves another stand than it entered is taken to move half way through. */
  private void addLinked(Flight inbound, Flight outbound) {
    Stay whole = stay(Optional.of(inbound), Optional.of(outbound));
    Stay second = stay(Optional.empty(), Optional.of(outbound));
    if (second.stand().isEmpty() || second.stand().equals(whole.stand())) {
      stays.add(whole);
    } else {
      long movesMs = (whole.fromMs() + whole.untilMs()) / 2;
      stays.add(stay(Optional.of(inbound), Optional.empty()).withTimes(whole.fromMs(), movesMs));
      stays.add(second.withTimes(movesMs, whole.untilMs()));
    }
  }

  /** Joins each unlinked comer to the next to leave its stand, and gives those that are left. */
  private List<Stay> pairByStand(List<Stay> halves) {
    halves.sort(Comparator.comparingLong(Stay::fromMs));
    Map<String, Stay> parked = new LinkedHashMap<>();
    List<Stay> lone = new ArrayList<>();
    Map<Node, List<Stay>> linked = byStand(stays.stream());
    for (Stay half : halves) {
      String stand = half.stand().map(Node::id).orElse("");
      Stay before = parked.get(stand);
      if (half.inbound().isPresent() && !stand.isEmpty()) {
        parked.put(stand, half);
        if (before != null) {
          lone.add(before);
        }
      } else if (before != null
          && couldBeOne(before, half, linked.getOrDefault(half.stand().orElseThrow(), List.of()))) {
        parked.remove(stand);
        stays.add(stay(before.inbound(), half.outbound()));
      } else {
        lone.add(half);
      }
    }
    lone.addAll(parked.values());
    return lone;
  }

  private boolean couldBeOne(Stay comer, Stay leaver, List<Stay> othersOnStand) {
    Stay both = comer.withTimes(comer.fromMs(), leaver.fromMs());
    long lengthMs = both.untilMs() - both.fromMs();
    return lengthMs >= settings.ms(Settings.SHORTEST_TURNAROUND)
        && lengthMs <= Clock.DAY_MS
        && comer.aircraft().equals(leaver.aircraft())
        && othersOnStand.stream().noneMatch(other -> other.meets(both, 0));
  }

  /**
   * Stretches each stay with one flight to the start or end of the day. If the schedule has given
   * its stand to another in between, it must have been towed, and is stretched only that far.
   */
  private void addLone(List<Stay> lone, List<Flight> flights) {
    long loneMs = settings.ms(StandSettings.LONE_STAY);
    boolean bothWays =
        flights.stream().anyMatch(flight -> flight.type() == FlightType.ARRIVAL)
            && flights.stream().anyMatch(flight -> flight.type() == FlightType.DEPARTURE);
    long longestMs = bothWays ? Clock.DAY_MS : loneMs;
    LongSummaryStatistics day =
        flights.stream()
            .filter(flight -> flight.type() != FlightType.TOW || !bothWays)
            .mapToLong(Flight::timeMs)
            .summaryStatistics();
    Map<Node, List<Stay>> byStand = byStand(Stream.concat(stays.stream(), lone.stream()));
    for (Stay half : lone) {
      long atMs = half.fromMs();
      long timeMs = half.flights().get(0).timeMs();
      boolean comes = half.inbound().isPresent();
      long lengthMs =
          comes
              ? Math.min(timeMs + longestMs, day.getMax() + loneMs) - atMs
              : atMs - Math.max(timeMs - longestMs, day.getMin() - loneMs);
      for (Stay other : half.stand().map(byStand::get).orElse(List.of())) {
        lengthMs = Math.min(lengthMs, roomMs(half, other));
      }
      lengthMs = Math.max(SHORTEST_MS, lengthMs);
      stays.add(
          comes ? half.withTimes(atMs, atMs + lengthMs) : half.withTimes(atMs - lengthMs, atMs));
    }
  }

  private static Map<Node, List<Stay>> byStand(Stream<Stay> stays) {
    return stays
        .filter(stay -> stay.stand().isPresent())
        .collect(Collectors.groupingBy(stay -> stay.stand().orElseThrow()));
  }

  /** How far a stay with one flight can stretch before it meets another on its stand. */
  private long roomMs(Stay half, Stay other) {
    boolean comes = half.inbound().isPresent();
    long gapMs = comes ? other.fromMs() - half.fromMs() : half.fromMs() - other.untilMs();
    if (gapMs <= 0) {
      return Long.MAX_VALUE;
    }
    long freeMs = gapMs - settings.ms(StandSettings.BUFFER);
    boolean stretchesThisWay = (comes ? other.inbound() : other.outbound()).isEmpty();
    return stretchesThisWay ? freeMs / 2 : freeMs;
  }
}
