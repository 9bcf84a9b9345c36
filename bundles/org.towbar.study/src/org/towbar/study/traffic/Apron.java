package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.SizeClass;

/** Which stands are free and which aircraft are parked, as the movements are made in time order. */
final class Apron {
  private static final long MINUTE_MS = 60_000;

  private final Routes routes;
  private final RunwayChoice runways;
  private final Pace pace;
  private final StandLog log;
  private final SplittableRandom random;
  private final Map<Node, Long> freeFromMs = new LinkedHashMap<>();
  private final PriorityQueue<Parked> parked =
      new PriorityQueue<>(Comparator.comparingLong(Parked::readyMs));
  private final Map<Place, Long> lastLandingMs = new HashMap<>();

  /** Numbers the flights until they get their ids. */
  private int made;

  /** In minutes: the least turnarounds, what chance adds, and how long a stand then stays empty. */
  enum Pace {
    USUAL(35, 75, 20, 12),
    TIGHT(25, 25, 0, 6);

    private final int narrowBody;
    private final int wideBody;
    private final int slack;
    private final int empty;

    Pace(int narrowBody, int wideBody, int slack, int empty) {
      this.narrowBody = narrowBody;
      this.wideBody = wideBody;
      this.slack = slack;
      this.empty = empty;
    }
  }

  private record Parked(Node stand, AircraftType aircraft, long readyMs, String arrivalId) {}

  Apron(Routes routes, RunwayChoice runways, Pace pace, StandLog log, SplittableRandom random) {
    this.log = log;
    this.routes = routes;
    this.runways = runways;
    this.pace = pace;
    this.random = random;
    routes.layout().stands().forEach(stand -> freeFromMs.put(stand, Long.MIN_VALUE));
  }

  /** Lands an aircraft for a free stand: at the time, or once the runway has had its gap. */
  Optional<Flight> arrive(long timeMs, long landingGapMs, long endMs) {
    return visit(timeMs, timeMs, false)
        .map(
            visit -> {
              Node stand = visit.stand();
              AircraftType aircraft = visit.aircraft();
              Place runway = runway(stand, FlightType.ARRIVAL, aircraft, timeMs).orElseThrow();
              long afterLastMs = lastLandingMs.getOrDefault(runway, Long.MIN_VALUE) + landingGapMs;
              long landsMs =
                  afterLastMs < Math.min(endMs, runways.nextChangeMs(timeMs))
                      ? Math.max(timeMs, afterLastMs)
                      : timeMs;
              lastLandingMs.merge(runway, landsMs, Math::max);
              long taxiMs =
                  routes.taxiMs(stand, runway, FlightType.ARRIVAL, aircraft).orElseThrow();
              freeFromMs.remove(stand);
              log.enter(stand, aircraft);
              String id = "" + ++made;
              parked.add(
                  new Parked(stand, aircraft, landsMs + taxiMs + turnaroundMs(aircraft), id));
              return routes
                  .flight(stand, runway, FlightType.ARRIVAL, aircraft)
                  .withId(id)
                  .withTime(landsMs, Flight.TimeKind.READY);
            });
  }

  /** Sends off the aircraft whose turnaround ended first, if any has. */
  Optional<Flight> departTurnaround(long timeMs) {
    return parked.isEmpty() || parked.element().readyMs() > timeMs
        ? Optional.empty()
        : Optional.of(depart(parked.remove(), timeMs));
  }

  /**
   * Sends off an aircraft that did not land in the period: it stayed the night, or was towed in.
   */
  Optional<Flight> departUnseen(long timeMs) {
    return visit(timeMs, timeMs - pace.narrowBody * MINUTE_MS, true)
        .map(visit -> depart(visit, timeMs));
  }

  private Flight depart(Parked leaver, long timeMs) {
    Place runway =
        runway(leaver.stand(), FlightType.DEPARTURE, leaver.aircraft(), timeMs).orElseThrow();
    freeFromMs.put(leaver.stand(), timeMs + pace.empty * MINUTE_MS);
    log.leave(leaver.stand(), leaver.aircraft(), timeMs);
    return routes
        .flight(leaver.stand(), runway, FlightType.DEPARTURE, leaver.aircraft())
        .withId("" + ++made)
        .withDetails(FlightDetails.NONE.withPrevious(leaver.arrivalId()))
        .withTime(timeMs, Flight.TimeKind.READY);
  }

  /** An aircraft, and a stand that is free by {@code byMs}, takes it, and connects both ways. */
  private Optional<Parked> visit(long timeMs, long byMs, boolean unseen) {
    List<Node> free = new ArrayList<>();
    freeFromMs.forEach(
        (stand, fromMs) -> {
          if (fromMs <= byMs) {
            free.add(stand);
          }
        });
    for (AircraftType aircraft : Fleet.draw(random)) {
      for (int left = free.size(); left > 0; left--) {
        Collections.swap(free, random.nextInt(left), left - 1);
        Node stand = free.get(left - 1);
        if (connects(stand, aircraft, timeMs) && log.takes(stand, aircraft, byMs, unseen)) {
          return Optional.of(new Parked(stand, aircraft, byMs, ""));
        }
      }
    }
    return Optional.empty();
  }

  boolean connects(Node stand, AircraftType aircraft, long timeMs) {
    return runways.canAlwaysLeave(
            runway -> routes.taxiMs(stand, runway, FlightType.DEPARTURE, aircraft).isPresent())
        && runway(stand, FlightType.ARRIVAL, aircraft, timeMs).isPresent();
  }

  private Optional<Place> runway(Node stand, FlightType type, AircraftType aircraft, long timeMs) {
    return runways.pick(
        type, timeMs, runway -> routes.taxiMs(stand, runway, type, aircraft).isPresent(), random);
  }

  private long turnaroundMs(AircraftType aircraft) {
    boolean wide = aircraft.size().compareTo(SizeClass.HEAVY) >= 0;
    return ((wide ? pace.wideBody : pace.narrowBody) + random.nextInt(pace.slack + 1)) * MINUTE_MS;
  }
}
