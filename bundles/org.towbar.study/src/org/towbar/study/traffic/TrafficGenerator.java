package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.towbar.model.AircraftType;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Parking;
import org.towbar.model.Place;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.study.traffic.Apron.Pace;

/**
 * Makes seeded traffic with peaks, a fleet mix and linked turnarounds, on the runways in use, and
 * on stands that are routable and keep their rules.
 */
public final class TrafficGenerator {
  private static final long LANDING_GAP_MS = 90_000;

  /** How strongly each arrival too many or too few so far tips the next choice. */
  private static final double BALANCE = 0.1;

  private final TrafficRequest request;
  private final Apron apron;
  private final SplittableRandom random;
  private final List<Flight> flights = new ArrayList<>();
  private int arrivals;

  private TrafficGenerator(
      TrafficRequest request, Routes routes, RunwayChoice runways, Pace pace, StandLog log) {
    this.request = request;
    random = new SplittableRandom(request.seed());
    apron = new Apron(routes, runways, pace, log, random);
  }

  /**
   * The scenario with its flights replaced. Each has a route under the scenario's settings and,
   * unless the layout makes that impossible, under the operational rules too.
   *
   * @throws IllegalArgumentException with a message for the user, if the stands cannot hold them
   */
  public static Scenario generate(Scenario scenario, TrafficRequest request, Progress progress) {
    Layout layout = scenario.layout();
    if (layout.stands().isEmpty() || layout.places().runways().isEmpty()) {
      throw new IllegalArgumentException(
          "The layout has no "
              + (layout.stands().isEmpty() ? "stand" : "runway")
              + ", so no traffic can be made");
    }
    Settings own = scenario.settings().with(Rule.CLEARANCE.setting(), Rule.Switch.OFF);
    Settings strict =
        own.with(Rule.WINGSPAN.setting(), Rule.Switch.ON)
            .with(Rule.TURN_LIMIT.setting(), Rule.Switch.ON);
    Parking parking = new Parking(layout, scenario.operations().standRules());
    String refusal = "";
    for (Settings settings : List.of(strict, own)) {
      Airfield airfield = Airfield.of(layout, settings, scenario.operations());
      Routes routes = new Routes(airfield);
      RunwayChoice runways = new RunwayChoice(scenario, airfield, request);
      for (Pace pace : Pace.values()) {
        TrafficGenerator generator =
            new TrafficGenerator(
                request, routes, runways, pace, new StandLog(scenario, parking, request));
        OptionalLong fullAtMs = generator.fill(progress);
        if (fullAtMs.isEmpty()) {
          return scenario.withFlights(generator.numbered());
        }
        refusal = generator.refusal(layout, fullAtMs.getAsLong());
      }
    }
    throw new IllegalArgumentException(refusal);
  }

  /** Makes the movements, or gives the time at which there was no stand for the next. */
  private OptionalLong fill(Progress progress) {
    for (long timeMs : Peaks.times(request, random)) {
      progress.checkCancelled();
      progress.report((double) flights.size() / request.movements(), "Generating traffic");
      Optional<Flight> next = next(timeMs);
      if (next.isEmpty()) {
        return OptionalLong.of(timeMs);
      }
      flights.add(next.get());
      arrivals += next.get().type() == FlightType.ARRIVAL ? 1 : 0;
    }
    return OptionalLong.empty();
  }

  private Optional<Flight> next(long timeMs) {
    double owed = request.arrivalShare() * flights.size() - arrivals;
    return random.nextDouble() < request.arrivalShare() + BALANCE * owed
        ? arrival(timeMs).or(() -> departure(timeMs))
        : departure(timeMs).or(() -> arrival(timeMs));
  }

  private Optional<Flight> arrival(long timeMs) {
    if (arrivals == request.arrivals()) {
      return Optional.empty();
    }
    // More landings than the runways could take are packed closer, and not put off for hours.
    long gapMs = Math.min(LANDING_GAP_MS, request.lengthMs() / request.arrivals() / 2000 * 1000);
    return apron.arrive(timeMs, gapMs, request.startMs() + request.lengthMs());
  }

  private Optional<Flight> departure(long timeMs) {
    return flights.size() - arrivals == request.movements() - request.arrivals()
        ? Optional.empty()
        : apron.departTurnaround(timeMs).or(() -> apron.departUnseen(timeMs));
  }

  private List<Flight> numbered() {
    flights.sort(Comparator.comparingLong(Flight::timeMs));
    Map<String, String> ids = new HashMap<>();
    flights.forEach(flight -> ids.put(flight.id(), "TB" + (1001 + ids.size())));
    return flights.stream()
        .map(
            flight ->
                flight
                    .withId(ids.getOrDefault(flight.id(), ""))
                    .withDetails(
                        flight
                            .details()
                            .withPrevious(ids.getOrDefault(flight.details().previous(), ""))))
        .map(flight -> request.withStands() ? flight : withoutStand(flight))
        .toList();
  }

  private static Flight withoutStand(Flight flight) {
    return flight.type() == FlightType.ARRIVAL
        ? flight.withMovement(flight.type(), flight.origin(), Place.ANY_STAND)
        : flight.withMovement(flight.type(), Place.ANY_STAND, flight.destination());
  }

  private String refusal(Layout layout, long timeMs) {
    AircraftType smallest = AircraftType.of("light");
    long usable = layout.stands().stream().filter(s -> apron.connects(s, smallest, timeMs)).count();
    if (usable == 0) {
      return "No stand has a route both to and from a runway in use, so no traffic can be made."
          + " The checks say why.";
    }
    return String.format(
        Locale.ROOT,
        "The stands cannot hold this traffic: at %s, after %d of %d movements, none was free"
            + " (%d of %d are routable). Ask for fewer movements or more hours%s.",
        Clock.format(timeMs),
        flights.size(),
        request.movements(),
        usable,
        layout.stands().size(),
        request.arrivalShare() > 0.5 ? ", or a smaller share of arrivals" : "");
  }
}
