package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.FlightType;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;

/** Answers who else is on a vertex, near a link or using a runway at a given time. */
final class Surroundings {
  private final Network network;
  private final Settings settings;
  private final long takeOffMs;
  private final List<Occupation> links = new ArrayList<>();
  private final List<List<Integer>> linksByVertex = new ArrayList<>();
  private final Map<String, Occupation> takeOffs = new HashMap<>();
  private final Map<String, Occupation> landings = new HashMap<>();

  Surroundings(Plan plan) {
    network = plan.network();
    settings = plan.settings();
    takeOffMs = settings.ms(Settings.TAKE_OFF_OCCUPANCY);
    network.vertices().forEach(vertex -> linksByVertex.add(new ArrayList<>()));
    for (Link link : network.links()) {
      linksByVertex.get(link.from()).add(links.size());
      linksByVertex.get(link.to()).add(links.size());
      links.add(new Occupation());
    }
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      for (int step = 0; step < path.steps(); step++) {
        links.get(path.link(step)).add(path.timeMs(step), path.timeMs(step + 1), flight);
      }
      if (takesOff(flight)) {
        of(takeOffs, flight.runway()).add(path.endMs(), path.endMs() + takeOffMs, flight);
      } else if (flight.type() == FlightType.ARRIVAL) {
        of(landings, flight.runway())
            .add(
                flight.readyMs() - settings.ms(Settings.LANDING_OCCUPANCY),
                flight.readyMs(),
                flight);
      }
    }
  }

  static boolean takesOff(PlannedFlight flight) {
    return flight.type() == FlightType.DEPARTURE && !flight.runway().isEmpty();
  }

  private static Occupation of(Map<String, Occupation> byRunway, String runway) {
    return byRunway.computeIfAbsent(runway, name -> new Occupation());
  }

  /** Another flight on a link within the clearance of this one. */
  Optional<PlannedFlight> tooClose(PlannedFlight flight, int link, long fromMs, long untilMs) {
    return onAny(network.link(link).near(), flight, fromMs, untilMs);
  }

  private Optional<PlannedFlight> onAny(
      List<Integer> some, PlannedFlight flight, long fromMs, long untilMs) {
    for (int link : some) {
      Optional<PlannedFlight> other = links.get(link).other(flight, fromMs, untilMs);
      if (other.isPresent()) {
        return other;
      }
    }
    return Optional.empty();
  }

  /**
   * Another flight whose take-off or landing has a runway that this step touches. An arrival's
   * first step is how it gets out of the way, so no landing on its runway forbids that.
   */
  Optional<PlannedFlight> hasRunway(PlannedFlight flight, int step, long fromMs, long untilMs) {
    for (int end = step; end <= step + 1; end++) {
      for (String runway : network.vertex(flight.trajectory().vertex(end)).runways()) {
        boolean vacating =
            step == 0 && flight.type() == FlightType.ARRIVAL && runway.equals(flight.runway());
        Optional<PlannedFlight> other = of(takeOffs, runway).other(flight, fromMs, untilMs);
        if (other.isEmpty() && !vacating) {
          other = of(landings, runway).other(flight, fromMs, untilMs);
        }
        if (other.isPresent()) {
          return other;
        }
      }
    }
    return Optional.empty();
  }

  /** Another take-off or landing that has the runway during this flight's take-off. */
  Optional<PlannedFlight> clashesWithTakeOff(PlannedFlight flight) {
    long fromMs = flight.trajectory().endMs();
    return !takesOff(flight)
        ? Optional.empty()
        : of(takeOffs, flight.runway())
            .other(flight, fromMs, fromMs + takeOffMs)
            .or(() -> of(landings, flight.runway()).other(flight, fromMs, fromMs + takeOffMs));
  }

  /** Whether the flight could be on this step for the whole span, with nothing in its way. */
  boolean isFree(PlannedFlight flight, int step, long fromMs, long untilMs) {
    Trajectory path = flight.trajectory();
    int link = path.link(step);
    return onAny(linksByVertex.get(path.vertex(step)), flight, fromMs, untilMs).isEmpty()
        && onAny(linksByVertex.get(path.vertex(step + 1)), flight, fromMs, untilMs).isEmpty()
        && tooClose(flight, link, fromMs, untilMs).isEmpty()
        && (!settings.follows(Rule.RUNWAY_OCCUPANCY)
            || hasRunway(flight, step, fromMs, untilMs).isEmpty())
        && (!settings.follows(Rule.CLOSURES)
            || network.link(link).closures().stream()
                .noneMatch(span -> span.overlaps(fromMs, untilMs)));
  }
}
