package org.towbar.analysis.traffic;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.analysis.Movements;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/**
 * What a plan puts on one runway end.
 *
 * @param end such as {@code 09L}, or the whole runway's name where the end is not known
 * @param airborneMs how long its arrivals wait in the air, in all
 */
public record RunwayTotals(String end, int landings, int takeOffs, long airborneMs) {
  /** For each end that is used, by name. */
  public static List<RunwayTotals> of(Plan plan) {
    Map<String, RunwayTotals> totals = new TreeMap<>();
    for (PlannedFlight flight : plan.flights()) {
      if (!flight.runway().isEmpty()) {
        String end = endOf(flight);
        int lands = flight.type() == FlightType.ARRIVAL ? 1 : 0;
        totals.merge(
            end,
            new RunwayTotals(end, lands, 1 - lands, Movements.airborneMs(flight)),
            RunwayTotals::plus);
      }
    }
    return List.copyOf(totals.values());
  }

  /** The end that a flight uses, or failing that its runway; empty if it uses none. */
  public static String endOf(PlannedFlight flight) {
    return flight.runwayEnd().isEmpty() ? flight.runway() : flight.runwayEnd();
  }

  private RunwayTotals plus(RunwayTotals other) {
    return new RunwayTotals(
        end, landings + other.landings, takeOffs + other.takeOffs, airborneMs + other.airborneMs);
  }

  /** Such as {@code 40 landings, 1 take-off}. */
  public String movements() {
    return Stream.of(Figures.count(landings, "landing"), Figures.count(takeOffs, "take-off"))
        .filter(count -> !count.startsWith("0 "))
        .collect(Collectors.joining(", "));
  }
}
