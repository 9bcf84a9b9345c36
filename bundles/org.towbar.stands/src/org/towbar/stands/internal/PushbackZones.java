package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.towbar.model.FlightType;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.Pushback;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Progress;
import org.towbar.stands.StandPlan;
import org.towbar.stands.TaxiRoutes;

/** The links that nobody else can use while an aircraft is pushed back from each stand. */
final class PushbackZones {

  private final boolean blocks;
  private final int standCount;
  private final List<List<Integer>> standsByLink = new ArrayList<>();

  PushbackZones(StandPlan plan, Progress progress) {
    blocks = plan.scenario().settings().get(Settings.PUSHBACK) == Pushback.BLOCKING;
    Network network = plan.airfield().network();
    Map<Integer, List<Integer>> linksAt = new HashMap<>();
    for (Link link : network.links()) {
      for (int vertex : List.of(link.from(), link.to())) {
        linksAt.computeIfAbsent(vertex, key -> new ArrayList<>()).add(standsByLink.size());
      }
      standsByLink.add(new ArrayList<>(0));
    }
    List<Node> stands = plan.parking().stands();
    standCount = stands.size();
    List<Map<String, TaxiRoutes.Way>> departures =
        plan.scenario().flights().stream()
            .filter(flight -> flight.type() == FlightType.DEPARTURE)
            .map(flight -> plan.ways(flight, progress))
            .toList();
    for (int stand = 0; stand < standCount; stand++) {
      String id = stands.get(stand).id();
      Set<Integer> zone = new TreeSet<>();
      departures.stream()
          .map(ways -> ways.get(id))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(
              way -> {
                Trajectory path = way.path();
                for (int step = 0; step < pushedSteps(way, path); step++) {
                  zone.addAll(linksAt.getOrDefault(path.vertex(step + 1), List.of()));
                  zone.addAll(network.link(path.link(step)).near());
                }
              });
      for (int link : zone) {
        standsByLink.get(link).add(stand);
      }
    }
  }

  /** How many steps of its path a flight makes as a pushback that blocks the way. */
  int pushedSteps(TaxiRoutes.Way way, Trajectory path) {
    return blocks && way.pushbackMs() > 0 ? path.pushbackSteps() : 0;
  }

  int standCount() {
    return standCount;
  }

  /** The stands whose pushbacks block a link. */
  List<Integer> blocking(int link) {
    return standsByLink.get(link);
  }
}
