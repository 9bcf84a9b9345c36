package org.towbar.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.analysis.Movements;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.solver.Progress;
import org.towbar.solver.workers.Workers;
import org.towbar.study.Envelope.Rates;
import org.towbar.study.traffic.SteadyTraffic;

/** Routes more traffic than one runway use can take, and counts what gets through. */
final class Saturation {
  private static final long HOUR_MS = 3_600_000;

  /** Counting starts once the first departures have reached the runway and a queue has formed. */
  private static final long WARM_UP_MS = HOUR_MS / 2;

  /** Arrivals are offered in this many steps, up to the most that can land. */
  private static final int STEPS = 10;

  /** How much more is offered than the least separation lets through. */
  private static final double SURPLUS = 1.05;

  /** With separations set to nothing, a runway is offered a movement this often. */
  private static final long SHORTEST_INTERVAL_MS = 20_000;

  private final VariantRuns runs;
  private final RunwayPeriod use;
  private final SteadyTraffic traffic;
  private final long rateMs;
  private final long endMs;

  /**
   * What got through in one run.
   *
   * @param airborneMs the mean wait in the air of the arrivals that were counted
   */
  record Trial(double offeredArrivals, boolean withDepartures, Rates rates, double airborneMs) {}

  Saturation(VariantRuns runs, RunwayMode mode, SteadyTraffic traffic, double hours) {
    this.runs = runs;
    use = mode.ends();
    // Several runways are offered more than their rates, or the nearest would get nearly all.
    rateMs = use.departures().size() == 1 ? mode.shortestIntervalMs() : 0;
    this.traffic = traffic;
    endMs = WARM_UP_MS + Math.round(hours * HOUR_MS);
  }

  /** Departures always waiting, with more and more arrivals; and last, arrivals alone. */
  List<Trial> measure(Workers workers) {
    Settings settings = runs.airfield().settings();
    long landingMs =
        RunwaySettings.approachMs(settings, settings.get(RunwaySettings.LANDING_SPACING));
    double tooMany = tooMany(FlightType.ARRIVAL, landingMs);
    Trial alone = trial(tooMany, false, flights(FlightType.ARRIVAL, tooMany), workers.stop());
    if (use.departures().isEmpty()) {
      return List.of(alone);
    }
    long takeOffMs = Math.max(settings.ms(Settings.SEPARATION), rateMs);
    List<Flight> waiting = flights(FlightType.DEPARTURE, tooMany(FlightType.DEPARTURE, takeOffMs));
    List<Double> rates =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(step -> alone.rates().arrivals() * step / STEPS)
            .distinct()
            .toList();
    List<List<Flight>> days =
        rates.stream()
            .map(
                rate ->
                    Stream.concat(flights(FlightType.ARRIVAL, rate).stream(), waiting.stream())
                        .toList())
            .toList();
    List<Trial> trials =
        workers.collect(
            "Rate", rates.size(), (i, stop) -> trial(rates.get(i), true, days.get(i), stop));
    return use.arrivals().isEmpty()
        ? trials
        : Stream.concat(trials.stream(), Stream.of(alone)).toList();
  }

  private double tooMany(FlightType type, long leastIntervalMs) {
    return SURPLUS
        * use.ends(type).size()
        * HOUR_MS
        / Math.max(SHORTEST_INTERVAL_MS, leastIntervalMs);
  }

  private List<Flight> flights(FlightType type, double perHour) {
    return traffic.flights(type, perHour, endMs);
  }

  private Trial trial(double offered, boolean withDepartures, List<Flight> flights, Progress stop) {
    List<PlannedFlight> counted =
        runs.plan(flights, stop).flights().stream().filter(this::isCounted).toList();
    List<PlannedFlight> landed =
        counted.stream().filter(flight -> flight.type() == FlightType.ARRIVAL).toList();
    double hours = (double) (endMs - WARM_UP_MS) / HOUR_MS;
    return new Trial(
        offered,
        withDepartures,
        new Rates(landed.size() / hours, (counted.size() - landed.size()) / hours),
        landed.stream().mapToLong(Movements::airborneMs).average().orElse(0));
  }

  private boolean isCounted(PlannedFlight flight) {
    long onRunwayMs = flight.landingMs().orElse(flight.trajectory().endMs());
    return onRunwayMs >= WARM_UP_MS && onRunwayMs < endMs;
  }
}
