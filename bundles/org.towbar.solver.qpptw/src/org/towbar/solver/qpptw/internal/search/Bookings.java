package org.towbar.solver.qpptw.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * Who has what, and when. An aircraft holds both ends of its link; the operating rules add
 * closures, landings, take-offs and clearance. Not thread-safe.
 */
final class Bookings {
  private final Problem problem;
  private final Timeline[] vertices;
  private final Timeline[] links;
  private final Timeline[][] obstacles;
  private final Map<String, RunwayUse> runways = new HashMap<>();

  Bookings(Problem problem) {
    this.problem = problem;
    Network network = problem.network();
    Settings settings = problem.settings();
    vertices = new Timeline[network.vertices().size()];
    Arrays.setAll(vertices, index -> new Timeline());
    links = new Timeline[settings.follows(Rule.CLEARANCE) ? network.links().size() : 0];
    Arrays.setAll(links, index -> new Timeline());
    if (settings.follows(Rule.WAKE_SEPARATION) || settings.follows(Rule.RUNWAY_OCCUPANCY)) {
      addRunways(network, settings);
    }
    boolean closures = settings.follows(Rule.CLOSURES);
    obstacles = new Timeline[network.links().size()][];
    Arrays.setAll(obstacles, link -> findObstacles(network.link(link), closures));
  }

  private void addRunways(Network network, Settings settings) {
    Separations separations = new Separations(problem);
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      for (String name : network.vertex(vertex).runways()) {
        runways
            .computeIfAbsent(name, key -> new RunwayUse(settings, separations))
            .addVertex(vertices[vertex]);
      }
    }
    long landingMs =
        settings.follows(Rule.RUNWAY_OCCUPANCY) ? settings.ms(Settings.LANDING_OCCUPANCY) : 0;
    for (int index : problem.order()) {
      Task task = problem.tasks().get(index);
      if (task.lands()) {
        runways.get(task.runway()).landings().block(task.readyMs() - landingMs, task.readyMs());
      }
    }
  }

  private Timeline[] findObstacles(Link link, boolean closures) {
    if (runways.isEmpty() && link.near().isEmpty() && link.closures().isEmpty()) {
      return new Timeline[] {vertices[link.from()], vertices[link.to()]};
    }
    Set<Timeline> found = new LinkedHashSet<>();
    for (int end : List.of(link.from(), link.to())) {
      found.add(vertices[end]);
      problem.network().vertex(end).runways().stream()
          .filter(runways::containsKey)
          .forEach(name -> found.add(runways.get(name).landings()));
    }
    link.near().forEach(near -> found.add(links[near]));
    if (closures && !link.closures().isEmpty()) {
      Timeline closed = new Timeline();
      link.closures().forEach(span -> closed.block(span.fromMs(), span.untilMs()));
      found.add(closed);
    }
    return found.toArray(Timeline[]::new);
  }

  /** All that must be free while an aircraft is on a link. */
  Timeline[] obstacles(int link) {
    return obstacles[link];
  }

  Timeline vertex(int vertex) {
    return vertices[vertex];
  }

  /** The runway that a task takes off from, if a rule makes that matter. */
  @Nullable
  RunwayUse takeOffRunway(Task task) {
    return task.takesOff() ? runways.get(task.runway()) : null;
  }

  /**
   * The landings that do not stop a task's first step, because that is how it leaves their runway.
   */
  @Nullable
  Timeline ownLandings(Task task) {
    RunwayUse runway = task.lands() ? runways.get(task.runway()) : null;
    return runway == null ? null : runway.landings();
  }

  /** Whether nothing is in the way of any step of a route. */
  boolean isFree(Trajectory path) {
    for (int step = 0; step < path.steps(); step++) {
      for (Timeline obstacle : obstacles[path.link(step)]) {
        if (!obstacle.isFree(path.timeMs(step), path.timeMs(step + 1))) {
          return false;
        }
      }
    }
    return true;
  }

  void book(int task, Trajectory path) {
    int steps = path.steps();
    for (int i = 0; i <= steps; i++) {
      vertices[path.vertex(i)].add(
          path.timeMs(Math.max(0, i - 1)), path.timeMs(Math.min(steps, i + 1)), task);
    }
    for (int step = 0; links.length > 0 && step < steps; step++) {
      links[path.link(step)].add(path.timeMs(step), path.timeMs(step + 1), task);
    }
    RunwayUse runway = takeOffRunway(problem.tasks().get(task));
    if (runway != null) {
      runway.book(task, path.endMs());
    }
  }

  void cancel(int task, Trajectory path) {
    for (int i = 0; i <= path.steps(); i++) {
      vertices[path.vertex(i)].remove(path.timeMs(Math.max(0, i - 1)));
    }
    for (int step = 0; links.length > 0 && step < path.steps(); step++) {
      links[path.link(step)].remove(path.timeMs(step));
    }
    RunwayUse runway = takeOffRunway(problem.tasks().get(task));
    if (runway != null) {
      runway.cancel(path.endMs());
    }
  }

  /**
   * Names, some of them often, the flights in the way of a route if it ran up to some time late.
   */
  void rivals(int task, Trajectory path, long lateMs, IntConsumer found) {
    for (int step = 0; step < path.steps(); step++) {
      for (Timeline obstacle : obstacles[path.link(step)]) {
        obstacle.owners(path.timeMs(step), path.timeMs(step + 1) + lateMs, found);
      }
    }
    RunwayUse runway = takeOffRunway(problem.tasks().get(task));
    if (runway != null) {
      runway.rivals(path.endMs(), path.endMs() + lateMs, found);
    }
  }
}
