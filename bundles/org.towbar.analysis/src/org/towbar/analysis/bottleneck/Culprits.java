package org.towbar.analysis.bottleneck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Reason;
import org.towbar.analysis.bottleneck.Bottleneck.Kind;
import org.towbar.analysis.traffic.Crossing;
import org.towbar.model.Edge;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;

/** Names what a stretch of delay was spent waiting for, without asking why that was in the way. */
final class Culprits {
  private final Analysis analysis;
  private final Network network;
  private final LinksAt linksAt;
  private final CulDeSacs culDeSacs;
  private final List<List<Crossing>> crossings;
  private final Map<Integer, Culprit> places = new HashMap<>();
  private final Map<Culprit, Set<Integer>> extents = new HashMap<>();

  Culprits(Analysis analysis) {
    this.analysis = analysis;
    network = analysis.plan().network();
    linksAt = new LinksAt(network);
    culDeSacs = new CulDeSacs(network, linksAt);
    crossings =
        analysis.plan().flights().stream().map(flight -> Crossing.of(network, flight)).toList();
    for (int link = 0; link < network.links().size(); link++) {
      int index = link;
      namedPlace(link).ifPresent(place -> places.put(index, extend(place, index)));
    }
    crossings.stream()
        .flatMap(List::stream)
        .forEach(
            crossing ->
                crossing
                    .links()
                    .forEach(link -> extend(Culprit.crossing(crossing.runway()), link)));
  }

  Culprit of(Cause cause) {
    return switch (cause.reason()) {
      case UNFORCED -> Culprit.SOLVER;
      case SLOT -> Culprit.SLOTS;
      case TURNAROUND -> Culprit.SCHEDULE;
      case CLOSURE -> extend(Culprit.CLOSURES, cause.blockedLink());
      case STAND_OCCUPIED -> extend(Culprit.STANDS, cause.blockedLink());
      case WAKE_SEPARATION -> Culprit.runway(runwayOf(cause.flight()));
      case TAKE_OFF, LANDING -> behindMovement(cause);
      case ON_RUNWAY -> beforeOwnMovement(cause);
      case AIRBORNE ->
          runwaysAt(cause).isEmpty() ? place(cause.blockedLink()) : beforeOwnMovement(cause);
      case PUSHBACK, UNABLE_TO_PUSH, TRAFFIC, CLEARANCE -> inTraffic(cause);
    };
  }

  /** The links that a culprit covers, once all causes have been asked about. */
  List<Integer> extent(Culprit culprit) {
    return List.copyOf(extents.getOrDefault(culprit, Set.of()));
  }

  private Culprit extend(Culprit culprit, int link) {
    extents.computeIfAbsent(culprit, key -> new TreeSet<>()).add(link);
    return culprit;
  }

  private String runwayOf(int flight) {
    return analysis.flight(flight).flight().runway();
  }

  /** It waited for another's take-off or landing: to cross that runway, or to use its own. */
  private Culprit behindMovement(Cause cause) {
    String busy = runwayOf(cause.blocker());
    String own = runwayOf(cause.flight());
    boolean crosses =
        crossingAt(cause).isPresent() || own.isEmpty() || !runwaysAt(cause).contains(own);
    return crosses ? extend(Culprit.crossing(busy), cause.blockedLink()) : Culprit.runway(own);
  }

  /** Its own take-off or landing waited for another aircraft, which may only have been crossing. */
  private Culprit beforeOwnMovement(Cause cause) {
    String own = runwayOf(cause.flight());
    for (Crossing crossing :
        cause.hasBlocker() ? crossings.get(cause.blocker()) : List.<Crossing>of()) {
      if (crossing.runway().equals(own) && crossing.isNear(cause.clearedMs())) {
        return Culprit.crossing(own);
      }
    }
    return Culprit.runway(own);
  }

  /** Following another aircraft onto or off a runway is part of using that runway. */
  private Culprit inTraffic(Cause cause) {
    Optional<Crossing> crossing = crossingAt(cause);
    if (crossing.isPresent()) {
      return Culprit.crossing(crossing.get().runway());
    }
    String own = runwayOf(cause.flight());
    return cause.reason() != Reason.PUSHBACK
            && cause.reason() != Reason.UNABLE_TO_PUSH
            && runwaysAt(cause).contains(own)
        ? Culprit.runway(own)
        : place(cause.blockedLink());
  }

  private Optional<Crossing> crossingAt(Cause cause) {
    for (Crossing crossing : crossings.get(cause.flight())) {
      if (crossing.links().contains(cause.blockedLink())) {
        return Optional.of(crossing);
      }
    }
    return Optional.empty();
  }

  /** The runways that the flight would not be clear of where its way was blocked. */
  private List<String> runwaysAt(Cause cause) {
    double lengthMetres = analysis.flight(cause.flight()).flight().aircraftType().lengthMetres();
    return Crossing.runwaysAt(network, cause.blockedLink(), lengthMetres);
  }

  private Culprit place(int link) {
    return places.computeIfAbsent(
        link,
        key -> {
          int lane = laneOf(link);
          Culprit unnamed = new Culprit(Kind.TAXIWAY, analysis.places().link(lane), "");
          return extend(extend(unnamed, lane), link);
        });
  }

  private Optional<Culprit> namedPlace(int link) {
    String name = Edge.designator(network.link(laneOf(link)).name());
    return culDeSacs
        .nameAt(link)
        .map(sac -> new Culprit(Kind.CUL_DE_SAC, sac, ""))
        .or(
            () ->
                name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Culprit(Kind.TAXIWAY, "taxiway " + name, "")));
  }

  /** For a lead-in, the taxiway that it joins, which is what a pushback blocks. */
  private int laneOf(int link) {
    if (!network.isLeadIn(link)) {
      return link;
    }
    return Stream.of(network.link(link).from(), network.link(link).to())
        .flatMap(vertex -> linksAt.of(vertex).stream())
        .filter(other -> !network.isLeadIn(other))
        .findFirst()
        .orElse(link);
  }
}
