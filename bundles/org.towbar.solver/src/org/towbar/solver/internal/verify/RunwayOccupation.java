package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.towbar.model.FlightType;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Settings;
import org.towbar.model.Vertex;

/**
 * Answers which take-off or landing has a runway at a given time. Under the runway model, one frees
 * the first 400 m behind it after 20 s, and a landing has the runway from 10 s before the
 * threshold.
 */
final class RunwayOccupation {

  private static final double FIRST_METRES = 400;
  private static final long PASSED_MS = 20_000;
  private static final long SHORT_FINAL_MS = 10_000;

  private final Network network;
  private final Settings settings;
  private final boolean model;
  private final List<RunwayAxis> axes;
  private final Map<Part, Occupation> movements = new HashMap<>();
  private final Map<String, Occupation> fixedLandings = new HashMap<>();
  private final List<List<Part>> partsByVertex = new ArrayList<>();

  /** The first stretch from an end, or with no end the rest of the runway. */
  private record Part(String runway, String end) {}

  private record Hold(Part part, long fromMs, long untilMs) {}

  RunwayOccupation(Plan plan) {
    network = plan.network();
    settings = plan.settings();
    model = Surroundings.schedulesRunways(plan);
    axes = RunwayAxis.all(plan.layout());
    for (Vertex vertex : plan.network().vertices()) {
      List<Part> parts = new ArrayList<>(0);
      for (String runway : model ? vertex.strips() : vertex.runways()) {
        parts.add(partAt(runway, vertex.position()));
      }
      parts.forEach(part -> movements.putIfAbsent(part, new Occupation()));
      partsByVertex.add(parts);
    }
    for (Link link : network.links()) {
      link.overhangs()
          .forEach(overhang -> movements.putIfAbsent(partOf(link, overhang), new Occupation()));
    }
    for (PlannedFlight flight : plan.flights()) {
      holds(flight).forEach(hold -> of(hold.part()).add(hold.fromMs(), hold.untilMs(), flight));
      if (!model && Surroundings.lands(flight)) {
        landingsOn(flight.runway())
            .add(
                flight.readyMs() - settings.ms(Settings.LANDING_OCCUPANCY),
                flight.readyMs(),
                flight);
      }
    }
  }

  private Part partAt(String runway, Point position) {
    for (RunwayAxis axis : axes) {
      if (model
          && axis.runway().equals(runway)
          && axis.lengthMetres() > 3 * FIRST_METRES
          && axis.metresTo(position) < FIRST_METRES) {
        return new Part(runway, axis.end());
      }
    }
    return new Part(runway, "");
  }

  private Part partOf(Link link, Link.Overhang overhang) {
    return partAt(overhang.runway(), network.vertex(link.from()).position());
  }

  private Occupation of(Part part) {
    return Objects.requireNonNull(movements.get(part));
  }

  private Occupation landingsOn(String runway) {
    return fixedLandings.computeIfAbsent(runway, name -> new Occupation());
  }

  private List<Hold> holds(PlannedFlight flight) {
    boolean takesOff = Surroundings.takesOff(flight);
    if (!takesOff && flight.landingMs().isEmpty()) {
      return List.of();
    }
    long beginMs = flight.landingMs().orElse(flight.trajectory().endMs());
    long endMs =
        takesOff
            ? beginMs + settings.ms(Settings.TAKE_OFF_OCCUPANCY)
            : flight.trajectory().startMs();
    List<Hold> holds = new ArrayList<>();
    for (Part part : movements.keySet()) {
      if (part.runway().equals(flight.runway())) {
        boolean behind = !part.end().isEmpty() && part.end().equals(flight.runwayEnd());
        holds.add(
            new Hold(
                part,
                takesOff ? beginMs : beginMs - SHORT_FINAL_MS,
                behind ? Math.min(endMs, beginMs + PASSED_MS) : endMs));
      }
    }
    return holds;
  }

  /**
   * Another flight whose take-off or landing has a runway that this step touches. A landing that is
   * given in advance does not forbid an arrival's first step, which is how it gets out of the way.
   */
  Optional<PlannedFlight> hasRunway(PlannedFlight flight, int step, long fromMs, long untilMs) {
    for (int end = step; end <= step + 1; end++) {
      for (Part part : partsByVertex.get(flight.trajectory().vertex(end))) {
        boolean vacating =
            step == 0
                && flight.type() == FlightType.ARRIVAL
                && part.runway().equals(flight.runway());
        Optional<PlannedFlight> other = of(part).other(flight, fromMs, untilMs);
        if (other.isEmpty() && !vacating) {
          other = landingsOn(part.runway()).other(flight, fromMs, untilMs);
        }
        if (other.isPresent()) {
          return other;
        }
      }
    }
    Link link = network.link(flight.trajectory().link(step));
    return link.overhangs().isEmpty()
        ? Optional.empty()
        : link.overhangs().stream()
            .filter(
                overhang ->
                    flight.aircraftType().lengthMetres() > overhang.longerThanMetres()
                        && !network.vertex(link.from()).strips().contains(overhang.runway())
                        && !network.vertex(link.to()).strips().contains(overhang.runway()))
            .flatMap(overhang -> of(partOf(link, overhang)).other(flight, fromMs, untilMs).stream())
            .findFirst();
  }

  /** Another take-off or landing that has the runway during this flight's own. */
  Optional<PlannedFlight> clashesWith(PlannedFlight flight) {
    return holds(flight).stream()
        .flatMap(
            hold ->
                of(hold.part())
                    .other(flight, hold.fromMs(), hold.untilMs())
                    .or(
                        () ->
                            landingsOn(flight.runway())
                                .other(flight, hold.fromMs(), hold.untilMs()))
                    .stream())
        .findFirst();
  }
}
