package org.towbar.analysis.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.Network;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;

/**
 * One passage of a taxiing aircraft over a runway, other than to take off or after landing.
 *
 * @param links those on which it is not clear of the runway, as indexes into the plan's network
 */
public record Crossing(String runway, List<Integer> links, long fromMs, long untilMs) {
  /** About as long as a landing has the runway. */
  private static final long NEAR_MS = 60_000;

  public Crossing {
    links = List.copyOf(links);
  }

  public static List<Crossing> of(Network network, PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    double lengthMetres = flight.aircraftType().lengthMetres();
    List<Crossing> crossings = new ArrayList<>(0);
    Map<String, Integer> leftAt = new HashMap<>();
    for (int index = 1; index < path.steps(); index++) {
      for (String runway : network.vertex(path.vertex(index)).runways()) {
        if (index < leftAt.getOrDefault(runway, 0)) {
          continue;
        }
        int before = firstClear(network, path, runway, index, -1);
        int after = firstClear(network, path, runway, index, 1);
        leftAt.put(runway, after);
        if (before >= 0 && after <= path.steps()) {
          // A nose or a tail may reach into the strip from the links on either side.
          StripSteps strip = new StripSteps(network, path, runway, lengthMetres);
          int entered = strip.enteredBefore(before);
          int left = strip.leftAfter(after);
          leftAt.put(runway, left);
          crossings.add(
              new Crossing(
                  runway,
                  IntStream.range(entered, left).mapToObj(path::link).toList(),
                  path.timeMs(entered),
                  path.timeMs(left)));
        }
      }
    }
    return crossings;
  }

  /** The nearest vertex of a route, in one direction, that is clear; off its end if none is. */
  private static int firstClear(
      Network network, Trajectory path, String runway, int from, int direction) {
    int index = from;
    while (index >= 0
        && index <= path.steps()
        && runwaysAt(network.vertex(path.vertex(index))).contains(runway)) {
      index += direction;
    }
    return index;
  }

  /** Without the runway model there are no strips, and only the runway itself counts. */
  static List<String> runwaysAt(Vertex vertex) {
    return vertex.strips().isEmpty() ? vertex.runways() : vertex.strips();
  }

  /** The runways that an aircraft of some length on a link is not clear of. */
  public static List<String> runwaysAt(Network network, int link, double lengthMetres) {
    if (network.isInStrip(link, lengthMetres)) {
      return network.strips(link, lengthMetres);
    }
    return Stream.of(network.link(link).from(), network.link(link).to())
        .flatMap(vertex -> network.vertex(vertex).runways().stream())
        .toList();
  }

  /** Whether it could have kept a take-off or landing from the runway at a time. */
  public boolean isNear(long ms) {
    return fromMs - NEAR_MS <= ms && ms <= untilMs + NEAR_MS;
  }
}
