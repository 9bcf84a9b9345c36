package org.towbar.solver.movement;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.towbar.model.Blocking;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.SpatialIndex;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.model.WingspanCode;
import org.towbar.solver.Task;

/**
 * The paper's {@link Blocking} rule. A pushback along a path also holds the vertices that it
 * sweeps, which are those within half the span of its code letter.
 */
final class TaxiwayRule implements OccupancyRule {

  private final Network network;
  private final Blocking blocking;
  private final int firstVertex;
  private final int firstLink;
  private final Map<Sweep, List<Integer>> swept = new ConcurrentHashMap<>();

  private record Sweep(int link, WingspanCode code) {}

  private final SpatialIndex<Integer> vertices = new SpatialIndex<>();

  TaxiwayRule(Network network, Settings settings, Blocking blocking, Numbering numbering) {
    this.network = network;
    this.blocking = blocking;
    firstVertex = numbering.reserve(Resource.TAXIWAY, network.vertices().size());
    firstLink =
        numbering.reserve(
            Resource.TAXIWAY, blocking == Blocking.VERTICES ? network.links().size() : 0);
    for (int index = 0;
        settings.follows(Rule.PUSHBACK_PATHS) && index < network.vertices().size();
        index++) {
      Vertex vertex = network.vertex(index);
      if (vertex.kind() != NodeKind.STAND) {
        vertices.add(index, List.of(vertex.position()));
      }
    }
  }

  int resourceOf(int vertex) {
    return firstVertex + vertex;
  }

  /** Under Method 2 an aircraft needs the vertex ahead too, which {@link #adjustNeeds} adds. */
  @Override
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    if (blocking == Blocking.EDGES) {
      resources.accept(resourceOf(network.link(link).from()));
      resources.accept(resourceOf(network.link(link).to()));
    } else {
      resources.accept(firstLink + link);
    }
  }

  @Override
  public void adjustNeeds(Task task, Trajectory route, int step, Set<Integer> resources) {
    resources.add(resourceOf(route.vertex(step + 1)));
    if (sweeps(route) && step < route.pushbackSteps()) {
      sweptBy(task, route.link(step)).forEach(vertex -> resources.add(resourceOf(vertex)));
    }
  }

  @Override
  public void claim(Task task, Trajectory route, Phase phase, Claim.Sink claims) {
    if (phase.kind() == Phase.Kind.PUSH && sweeps(route)) {
      for (int step = 0; step < phase.untilStep(); step++) {
        for (int vertex : sweptBy(task, route.link(step))) {
          claims.add(resourceOf(vertex), route.timeMs(step), route.timeMs(step + 1), step);
        }
      }
    } else if (phase.kind() == Phase.Kind.TAXI) {
      // A push that sweeps nothing holds what taxiing holds, and runs on into it.
      taxi(route, sweeps(route) ? phase.fromStep() : 0, claims);
    }
  }

  private void taxi(Trajectory route, int fromStep, Claim.Sink claims) {
    int steps = route.steps();
    for (int index = fromStep; index <= steps; index++) {
      int first = Math.max(fromStep, blocking.firstStepHolding(index));
      int last = blocking.lastStepHolding(index, steps);
      if (first <= last) {
        claims.add(
            resourceOf(route.vertex(index)), route.timeMs(first), route.timeMs(last + 1), first);
      }
    }
    for (int step = fromStep; blocking == Blocking.VERTICES && step < steps; step++) {
      claims.add(firstLink + route.link(step), route.timeMs(step), route.timeMs(step + 1), step);
    }
  }

  private static boolean sweeps(Trajectory route) {
    return route.has(Leg.Kind.PUSH);
  }

  private List<Integer> sweptBy(Task task, int link) {
    return swept.computeIfAbsent(
        new Sweep(link, task.aircraftType().wingspanCode()),
        key -> {
          Link along = network.link(link);
          Polyline line = network.line(link, along.from());
          double reachMetres = key.code().limitMetres() / 2;
          Stream<Integer> beside =
              vertices.near(line.points(), reachMetres).stream()
                  .filter(
                      vertex -> line.distanceTo(network.vertex(vertex).position()) < reachMetres);
          return Stream.concat(Stream.of(along.from(), along.to()), beside).distinct().toList();
        });
  }
}
