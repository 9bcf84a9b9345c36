package org.towbar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.analysis.internal.CauseFinder;
import org.towbar.model.Plan;
import org.towbar.model.Warning;
import org.towbar.solver.workers.ToolWorkers;

/**
 * A plan, explained. It is worked out from the plan alone, so it holds as well for a plan that was
 * reopened from a file or made by a plug-in. Flights are indexes into {@link Plan#flights}.
 *
 * <p>{@link #of} does the work and belongs off the UI thread; any thread may then share the result.
 * For sums alone, {@link Totals} and {@link Statistics} are cheaper.
 */
public final class Analysis {
  private final Plan plan;
  private final Totals totals;
  private final List<FlightDelay> flights;
  private final List<Cause> causes;
  private final PlaceNames places;
  private final CauseGraph graph;
  private final Map<String, FlightDelay> byId = new HashMap<>();
  private final Map<String, List<Warning>> warnings;
  private final long[] waitingMs;

  private Analysis(Plan plan) {
    this.plan = plan;
    totals = Totals.of(plan);
    CauseFinder finder = new CauseFinder(plan);
    flights =
        List.copyOf(
            ToolWorkers.inBatches(
                IntStream.range(0, plan.flights().size()).boxed().toList(), finder::explain));
    flights.forEach(flight -> byId.put(flight.flight().id(), flight));
    causes = flights.stream().flatMap(flight -> flight.causes().stream()).toList();
    places = new PlaceNames(plan.network());
    graph = new CauseGraph(flights);
    warnings = plan.warnings().stream().collect(Collectors.groupingBy(Warning::flightId));
    waitingMs = new long[plan.network().links().size()];
    for (Cause cause : causes) {
      waitingMs[cause.link()] += cause.part() == Part.DETOUR ? 0 : cause.ms();
    }
  }

  public static Analysis of(Plan plan) {
    return new Analysis(plan);
  }

  public Plan plan() {
    return plan;
  }

  public Totals totals() {
    return totals;
  }

  /** Every routed flight, in the plan's order. */
  public List<FlightDelay> flights() {
    return flights;
  }

  public FlightDelay flight(int index) {
    return flights.get(index);
  }

  public Optional<FlightDelay> find(String flightId) {
    return Optional.ofNullable(byId.get(flightId));
  }

  /** The most delayed flights, worst first, without those that have no delay. */
  public List<FlightDelay> worst(int limit) {
    return flights.stream()
        .filter(flight -> flight.delayMs() > 0)
        .sorted(Comparator.comparingLong(FlightDelay::delayMs).reversed())
        .limit(limit)
        .toList();
  }

  /** The plan's warnings about one flight. */
  public List<Warning> warnings(int flight) {
    return List.copyOf(warnings.getOrDefault(plan.flights().get(flight).id(), List.of()));
  }

  /** The total delay for each reason that occurs. */
  public Map<Reason, Long> byReason() {
    Map<Reason, Long> sums = new EnumMap<>(Reason.class);
    causes.forEach(cause -> sums.merge(cause.reason(), cause.ms(), Long::sum));
    return sums;
  }

  /** The stands whose pushbacks delayed somebody, worst first. */
  public List<StandBlame> stands() {
    return StandBlame.rank(plan, causes);
  }

  /** The edges on which somebody stood still, worst first. */
  public List<EdgeWaiting> edges() {
    return EdgeWaiting.rank(plan, places, causes);
  }

  /** The heat map's value for a link: the waiting on it, and the holding before it. */
  public long waitingMs(int link) {
    return waitingMs[link];
  }

  public long mostWaitingMs() {
    return Arrays.stream(waitingMs).max().orElse(0);
  }

  public CauseGraph graph() {
    return graph;
  }

  public PlaceNames places() {
    return places;
  }

  /**
   * The longest delay that the blocker had itself suffered, from somebody or something else, before
   * it cleared the way. If there is one, the given cause is a knock-on delay.
   */
  public Optional<Cause> upstream(Cause cause) {
    if (!cause.hasBlocker()
        || cause.reason() == Reason.LANDING
            && flight(cause.blocker()).flight().landingMs().isEmpty()) {
      return Optional.empty();
    }
    return flight(cause.blocker()).causes().stream()
        .filter(
            earlier -> earlier.atMs() < cause.clearedMs() && earlier.blocker() != cause.flight())
        .max(Comparator.comparingLong(Cause::ms));
  }

  /** The delay caused by flights that were late themselves, each counted up to its own lateness. */
  public long knockOnMs() {
    return causes.stream()
        .mapToLong(cause -> upstream(cause).map(late -> Math.min(late.ms(), cause.ms())).orElse(0L))
        .sum();
  }

  /** A flight's main cause, then what had delayed its blocker, and so on back to the first. */
  public List<Cause> chain(int flight) {
    List<Cause> chain = new ArrayList<>();
    Set<Integer> seen = new HashSet<>(Set.of(flight));
    Optional<Cause> next = flight(flight).mainCause();
    while (next.isPresent() && seen.add(next.get().blocker())) {
      chain.add(next.get());
      next = upstream(next.get());
    }
    return chain;
  }

  /** Such as "Held 185 s on stand A2: TB101 was due to pass behind it." */
  public String sentence(int flight) {
    return new Sentences(this).flight(flight(flight));
  }

  /** The same for one stretch of delay. */
  public String sentence(Cause cause) {
    return new Sentences(this).cause(cause, cause.ms());
  }
}
