package org.towbar.analysis.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;

/**
 * How the landings or the take-offs of one runway end use it: by which exits or entries, and for
 * how long.
 *
 * @param end as {@link RunwayTotals#endOf} gives it
 * @param occupancy empty in a plan without the runway model
 * @param accesses in order from the threshold
 */
public record RunwayUsage(
    String end, boolean lands, int flights, Optional<Occupancy> occupancy, List<Access> accesses) {
  private static final int ACCESSES_IN_SUMMARY = 3;

  /**
   * How long some flights have the runway. A landing has it from the threshold until it is clear,
   * and a take-off from entering the strip until the runway is free again.
   */
  public record Occupancy(long meanMs, long longestMs) {}

  /**
   * An exit or an entry.
   *
   * @param name its taxiway, such as {@code B2}
   * @param metres from the landing threshold to an exit, or from the start of the runway to an
   *     entry; NaN if the end or its direction is not known
   * @param share of the end's landings or take-offs, from 0 to 1
   */
  public record Access(
      String end,
      boolean lands,
      String name,
      double metres,
      int flights,
      double share,
      Optional<Occupancy> occupancy) {

    public String kind() {
      return lands ? "exit" : "entry";
    }
  }

  public RunwayUsage {
    accesses = List.copyOf(accesses);
  }

  /** For each end that is used, by name: its landings, and then its take-offs. */
  public static List<RunwayUsage> of(Plan plan) {
    Map<String, List<PlannedFlight>> byEnd =
        plan.flights().stream()
            .filter(flight -> !flight.runway().isEmpty())
            .collect(Collectors.groupingBy(RunwayTotals::endOf, TreeMap::new, Collectors.toList()));
    RunwayAccesses places = new RunwayAccesses(plan);
    List<RunwayUsage> usages = new ArrayList<>();
    byEnd.forEach(
        (end, all) -> {
          for (FlightType type : List.of(FlightType.ARRIVAL, FlightType.DEPARTURE)) {
            List<PlannedFlight> flights = all.stream().filter(one -> one.type() == type).toList();
            if (!flights.isEmpty()) {
              usages.add(of(plan, places, end, flights));
            }
          }
        });
    return usages;
  }

  private static RunwayUsage of(
      Plan plan, RunwayAccesses places, String end, List<PlannedFlight> flights) {
    boolean lands = flights.get(0).type() == FlightType.ARRIVAL;
    Map<RunwayAccesses.Place, List<PlannedFlight>> byPlace = new LinkedHashMap<>();
    flights.forEach(
        flight -> byPlace.computeIfAbsent(places.of(flight), key -> new ArrayList<>()).add(flight));
    List<Access> accesses = new ArrayList<>();
    byPlace.forEach(
        (place, users) ->
            accesses.add(
                new Access(
                    end,
                    lands,
                    place.name(),
                    place.metres(),
                    users.size(),
                    (double) users.size() / flights.size(),
                    occupancy(plan, users))));
    accesses.sort(Comparator.comparingDouble(Access::metres).thenComparing(Access::name));
    return new RunwayUsage(end, lands, flights.size(), occupancy(plan, flights), accesses);
  }

  private static Optional<Occupancy> occupancy(Plan plan, List<PlannedFlight> flights) {
    LongSummaryStatistics times =
        flights.stream().flatMapToLong(one -> occupancyMs(plan, one).stream()).summaryStatistics();
    return times.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Occupancy(Math.round(times.getAverage()), times.getMax()));
  }

  private static OptionalLong occupancyMs(Plan plan, PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    StripSteps strip =
        new StripSteps(plan.network(), path, flight.runway(), flight.aircraftType().lengthMetres());
    if (flight.type() == FlightType.ARRIVAL) {
      return flight.landingMs().stream()
          .map(landingMs -> path.timeMs(strip.leftAfter(0)) - landingMs)
          .findFirst();
    }
    int entered = strip.enteredBefore(path.steps());
    long freeMs = path.endMs() + plan.settings().ms(Settings.TAKE_OFF_OCCUPANCY);
    return entered == path.steps()
        ? OptionalLong.empty()
        : OptionalLong.of(freeMs - path.timeMs(entered));
  }

  /** The exits and entries of them all, in one list. */
  public static List<Access> accesses(List<RunwayUsage> usages) {
    return usages.stream().flatMap(usage -> usage.accesses.stream()).toList();
  }

  public String movements() {
    return lands ? "landings" : "take-offs";
  }

  /** Such as {@code B2 70%, B3 30%; mean occupancy 52 s, longest 71 s}. */
  public String summary() {
    int others = accesses.size() - ACCESSES_IN_SUMMARY;
    return accesses.stream()
            .sorted(Comparator.comparingInt(Access::flights).reversed())
            .limit(ACCESSES_IN_SUMMARY)
            .map(access -> access.name() + " " + Figures.percent(access.share()))
            .collect(Collectors.joining(", "))
        + (others > 0 ? " and " + others + " more" : "")
        + occupancy
            .map(
                times ->
                    "; mean occupancy %s, longest %s"
                        .formatted(
                            Figures.wholeSeconds(times.meanMs()),
                            Figures.wholeSeconds(times.longestMs())))
            .orElse("");
  }
}
