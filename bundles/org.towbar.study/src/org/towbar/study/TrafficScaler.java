package org.towbar.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

/**
 * Thins or thickens a schedule while keeping its period, peaks, fleet and runway use. For one
 * sample, a busier schedule contains every quieter one, so that the curve of delay is smooth.
 */
final class TrafficScaler {
  private static final long SHIFT_MS = 900_000;

  /** An added flight wants a stand with no other movement within this time. */
  private static final long STAND_GAP_MS = 1_200_000;

  private static final int STANDS_TRIED = 40;

  private final List<Flight> base;
  private final Airfield airfield;
  private final List<Node> stands;
  private final long seed;
  private final long firstMs;
  private final long lastMs;

  /** The flights must be routable, and timed by when they are ready or land. */
  TrafficScaler(List<Flight> base, Airfield airfield, long seed) {
    // Flights are dropped and copied one by one, which would leave links that lead nowhere.
    this.base = base.stream().map(one -> one.withDetails(one.details().withPrevious(""))).toList();
    this.airfield = airfield;
    this.seed = seed;
    stands = airfield.layout().stands();
    firstMs = base.stream().mapToLong(Flight::timeMs).min().orElseThrow();
    lastMs = base.stream().mapToLong(Flight::timeMs).max().orElseThrow();
  }

  /** From the first ready time to the last. */
  double hours() {
    return (lastMs - firstMs) / 3_600_000.0;
  }

  List<Flight> schedule(int count, int sample, Progress stop) {
    SplittableRandom random = Draws.of(seed, sample, "growth");
    List<Flight> shuffled = new ArrayList<>(base);
    Collections.shuffle(shuffled, new Random(random.nextLong()));
    if (count <= base.size()) {
      Set<Flight> kept = new HashSet<>(shuffled.subList(0, count));
      return base.stream().filter(kept::contains).toList();
    }
    Map<Optional<Node>, TreeSet<Long>> timesByStand = new HashMap<>();
    base.forEach(flight -> times(timesByStand, flight).add(flight.timeMs()));
    List<Flight> flights = new ArrayList<>(base);
    while (flights.size() < count) {
      stop.checkCancelled();
      Flight model = shuffled.get(flights.size() % base.size());
      Flight added = shifted(model, random).withId(model.id() + "+" + flights.size());
      added = onQuietStand(added, timesByStand, random);
      times(timesByStand, added).add(added.timeMs());
      flights.add(added);
    }
    return flights;
  }

  /** A slot moves with its flight. */
  private Flight shifted(Flight flight, SplittableRandom random) {
    long timeMs = flight.timeMs();
    long newMs =
        random.nextLong(
            Math.max(firstMs, timeMs - SHIFT_MS), Math.min(lastMs, timeMs + SHIFT_MS) + 1);
    Flight moved = flight.withTime(newMs, flight.timeKind());
    Long slotMs = flight.details().slotMs();
    return slotMs == null
        ? moved
        : moved.withDetails(flight.details().withSlotMs(slotMs + newMs - timeMs));
  }

  /** Tries the stands that the schedule uses, then any, and at last keeps the flight's own. */
  private Flight onQuietStand(
      Flight flight, Map<Optional<Node>, TreeSet<Long>> timesByStand, SplittableRandom random) {
    for (int tried = 0; tried < STANDS_TRIED && !stands.isEmpty(); tried++) {
      Place stand =
          tried < STANDS_TRIED / 2
              ? standOf(base.get(random.nextInt(base.size())))
              : Place.node(stands.get(random.nextInt(stands.size())).id());
      Flight moved =
          flight.type() == FlightType.ARRIVAL
              ? flight.withMovement(flight.type(), flight.origin(), stand)
              : flight.withMovement(flight.type(), stand, flight.destination());
      Long next = times(timesByStand, moved).higher(flight.timeMs() - STAND_GAP_MS);
      if ((next == null || next >= flight.timeMs() + STAND_GAP_MS)
          && airfield.unimpeded(moved).isPresent()) {
        return moved;
      }
    }
    return flight;
  }

  private TreeSet<Long> times(Map<Optional<Node>, TreeSet<Long>> timesByStand, Flight flight) {
    return timesByStand.computeIfAbsent(
        airfield.layout().places().node(standOf(flight)), stand -> new TreeSet<>());
  }

  private static Place standOf(Flight flight) {
    return flight.type() == FlightType.ARRIVAL ? flight.destination() : flight.origin();
  }
}
