package org.towbar.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solver's verified result, with all that is needed to show it.
 *
 * @param name the scenario's name, as {@code credit} is its credit
 * @param settings those that the plan really follows, its method and pushback among them
 * @param flights the routed flights, in input order
 * @param details what the solver reports of its run, in order, under keys such as {@link #ENGINE}
 */
public record Plan(
    String name,
    String credit,
    Layout layout,
    Settings settings,
    Blocking blocking,
    Network network,
    List<PlannedFlight> flights,
    List<Unrouted> unrouted,
    List<Warning> warnings,
    Map<String, String> details,
    Operations operations) {

  /** The detail that names the LP engine that ran. */
  public static final String ENGINE = "lpEngine";

  /** The detail that gives a total delay, in ms, which no legal plan can beat. */
  public static final String LOWER_BOUND_MS = "lowerBoundMs";

  /** The detail that gives the departures' least delay, in ms, on their runways alone. */
  public static final String RUNWAY_BOUND_MS = "runwayBoundMs";

  /** The detail that gives the total delay, in ms, of the plan that was improved upon. */
  public static final String INITIAL_DELAY_MS = "initialDelayMs";

  /** The detail that is {@code true} if the plan is proved to have the least total delay. */
  public static final String OPTIMAL = "optimal";

  public Plan {
    flights = List.copyOf(flights);
    unrouted = List.copyOf(unrouted);
    warnings = List.copyOf(warnings);
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }

  public Plan(
      String name,
      String credit,
      Layout layout,
      Settings settings,
      Blocking blocking,
      Network network,
      List<PlannedFlight> flights,
      List<Unrouted> unrouted,
      List<Warning> warnings,
      Map<String, String> details) {
    this(
        name,
        credit,
        layout,
        settings,
        blocking,
        network,
        flights,
        unrouted,
        warnings,
        details,
        Operations.NONE);
  }

  public String method() {
    return settings.get(Settings.METHOD);
  }

  public Pushback pushback() {
    return settings.get(Settings.PUSHBACK);
  }

  public long totalDelayMs() {
    return flights.stream().mapToLong(PlannedFlight::delayMs).sum();
  }

  /** The flight with the longest delay; the first of them on a tie. */
  public Optional<PlannedFlight> worst() {
    return flights.stream().max(Comparator.comparingLong(PlannedFlight::delayMs));
  }

  /** The soonest that a flight could have entered its first link, by the exit that it took. */
  public long earliestStartMs(PlannedFlight flight) {
    return flight.dueMs()
        + flight.trajectory().leadMs(flight.pushbackMs())
        + (pushback() == Pushback.AT_STAND ? flight.pushbackMs() : 0);
  }

  /**
   * The least time that a step can take. The rest of the step is waiting. To ask about many steps,
   * keep the flight's {@link #travelTimes}.
   */
  public long leastMs(PlannedFlight flight, int step) {
    return travelTimes(flight).stepMs(flight.trajectory(), step, flight.pushbackMs());
  }

  public TravelTimes travelTimes(PlannedFlight flight) {
    return new TravelTimes(network, settings, flight.type(), flight.aircraftType().size());
  }
}
