package org.towbar.solver.qpptw.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Blocking;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Claim;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.movement.Resource;
import org.towbar.solver.movement.RunwayMovement;
import org.towbar.solver.movement.Separations;

/**
 * Who has which of the {@link Occupancy}'s resources when, and who uses the runways. Not
 * thread-safe.
 */
final class Bookings {

  private static final int MOST_OPENINGS_KEPT = 10_000;

  private record Opened(String task, Opening opening) {}

  private final Map<Opened, Manoeuvre> openings = new HashMap<>();
  private final Problem problem;
  private final Occupancy occupancy;
  private final Separations separations;
  private final boolean runwayOccupancy;
  private final MovementLog movements;
  private final Timeline[] timelines;
  private final @Nullable SharedTimeline[] shared;

  /** For each link, made when it is first asked for. */
  private final Timeline[] @Nullable [] obstacles;

  Bookings(Problem problem) {
    this.problem = problem;
    occupancy = new Occupancy(problem.airfield(), Blocking.EDGES);
    separations = new Separations(problem);
    runwayOccupancy = problem.settings().follows(Rule.RUNWAY_OCCUPANCY);
    movements = new MovementLog(separations, problem.tasks().size());
    timelines = new Timeline[occupancy.resourceCount()];
    Arrays.setAll(timelines, resource -> new Timeline());
    shared = new @Nullable SharedTimeline[timelines.length];
    for (int resource = 0; resource < shared.length; resource++) {
      shared[resource] =
          occupancy.kind(resource) == Resource.RUNWAY_TRAFFIC ? new SharedTimeline() : null;
    }
    obstacles = new Timeline[problem.network().links().size()] @Nullable [];
    occupancy.fixedClaims(
        problem.tasks(),
        (resource, fromMs, untilMs, task) -> timelines[resource].block(fromMs, untilMs));
  }

  Separations separations() {
    return separations;
  }

  /** All that must be free while an aircraft taxis on a link. */
  Timeline[] obstacles(int link) {
    Timeline[] known = obstacles[link];
    if (known == null) {
      known = timelines(occupancy.needs(link));
      obstacles[link] = known;
    }
    return known;
  }

  /** The same for a step of one flight's route, which may be part of its opening. */
  Timeline[] obstacles(Task task, Trajectory route, int step) {
    return occupancy.isPlainTaxiing(task, route, step)
        ? obstacles(route.link(step))
        : timelines(occupancy.needs(task, route, step));
  }

  private Timeline[] timelines(Set<Integer> resources) {
    Timeline[] found = new Timeline[resources.size()];
    int count = 0;
    for (int resource : resources) {
      found[count++] = timelines[resource];
    }
    return found;
  }

  Timeline vertex(int vertex) {
    return timelines[occupancy.ofVertex(vertex)];
  }

  /** The first steps of a route and any landing before them, with the first step at time 0. */
  Manoeuvre opening(Task task, Opening opening, long[] offsetsMs, int steps) {
    if (openings.size() > MOST_OPENINGS_KEPT) {
      openings.clear();
    }
    return openings.computeIfAbsent(
        new Opened(task.id(), opening), key -> manoeuvre(task, opening.path(), offsetsMs, steps));
  }

  private Manoeuvre manoeuvre(Task task, Trajectory path, long[] offsetsMs, int steps) {
    List<Claim> needs = new ArrayList<>(occupancy.landingNeeds(task, path.rollMs()));
    for (int step = 0; step < steps; step++) {
      for (int resource : occupancy.needs(task, path, step)) {
        needs.add(new Claim(resource, offsetsMs[step], offsetsMs[step + 1]));
      }
    }
    return new Manoeuvre(
        needs,
        task.lands() && separations.isSeparated(task) ? separations.movement(task) : null,
        -path.rollMs());
  }

  boolean restrictsTakeOff(Task task) {
    return task.takesOff() && (runwayOccupancy || separations.isSeparated(task));
  }

  /** A task's take-off from an entry that is still open, or its place among the landings. */
  Manoeuvre onRunway(Task task) {
    return new Manoeuvre(
        occupancy.takeOffNeeds(task),
        separations.isSeparated(task) ? separations.movement(task) : null,
        0);
  }

  /**
   * The first time, from the one given, for which a manoeuvre is free; or any time after the limit.
   */
  long firstFreeMs(Manoeuvre manoeuvre, long fromMs, long limitMs) {
    RunwayMovement movement = manoeuvre.movement();
    long ms = fromMs;
    long before;
    do {
      before = ms;
      if (movement != null) {
        ms = movements.skipMs(movement, ms + manoeuvre.movementMs()) - manoeuvre.movementMs();
      }
      for (Claim need : manoeuvre.needs()) {
        for (Timeline lane : lanes(need.resource())) {
          ms = lane.nextFreeMs(ms + need.fromMs(), need.untilMs() - need.fromMs()) - need.fromMs();
        }
      }
    } while (ms > before && ms <= limitMs);
    return ms;
  }

  /** Until when a manoeuvre that is free at a time stays free. */
  long lastFreeMs(Manoeuvre manoeuvre, long freeMs) {
    RunwayMovement movement = manoeuvre.movement();
    long lastMs = Timeline.FOREVER;
    if (movement != null) {
      lastMs =
          Timeline.before(
              movements.lastMs(movement, freeMs + manoeuvre.movementMs()), manoeuvre.movementMs());
    }
    for (Claim need : manoeuvre.needs()) {
      for (Timeline lane : lanes(need.resource())) {
        lastMs =
            Math.min(
                lastMs,
                Timeline.before(
                    lane.fromMs(lane.firstEndingAfter(freeMs + need.fromMs())), need.untilMs()));
      }
    }
    return lastMs;
  }

  private List<Timeline> lanes(int resource) {
    SharedTimeline several = shared[resource];
    return several == null ? List.of(timelines[resource]) : several.lanes();
  }

  /** Whether nothing is in the way of any step of a route. */
  boolean isFree(Task task, Trajectory route) {
    for (int step = 0; step < route.steps(); step++) {
      for (Timeline obstacle :
          step < Math.max(1, route.pushbackSteps())
              ? obstacles(task, route, step)
              : obstacles(route.link(step))) {
        if (!obstacle.isFree(route.timeMs(step), route.timeMs(step + 1))) {
          return false;
        }
      }
    }
    return true;
  }

  void book(int index, Trajectory route) {
    Task task = problem.tasks().get(index);
    occupancy.claims(
        task,
        route,
        (resource, fromMs, untilMs, step) -> {
          SharedTimeline several = shared[resource];
          if (several == null) {
            timelines[resource].add(fromMs, untilMs, index);
          } else {
            several.add(fromMs, untilMs, index);
          }
        });
    if (separations.isSeparated(task)) {
      movements.add(index, separations.movement(task, route), Separations.timeMs(task, route));
    }
  }

  void cancel(int index, Trajectory route) {
    Task task = problem.tasks().get(index);
    occupancy.claims(
        task,
        route,
        (resource, fromMs, untilMs, step) -> {
          SharedTimeline several = shared[resource];
          if (several == null) {
            timelines[resource].remove(fromMs);
          } else {
            several.remove(fromMs, index);
          }
        });
    if (separations.isSeparated(task)) {
      movements.remove(index, Separations.timeMs(task, route));
    }
  }

  /**
   * Names, some of them often, the flights in the way of a route if it ran up to some time late.
   */
  void rivals(Task task, Trajectory route, long lateMs, IntConsumer found) {
    for (int step = 0; step < route.steps(); step++) {
      for (Timeline obstacle : obstacles(route.link(step))) {
        obstacle.owners(route.timeMs(step), route.timeMs(step + 1) + lateMs, found);
      }
    }
    if (separations.isSeparated(task)) {
      long ms = Separations.timeMs(task, route);
      movements.rivals(separations.movement(task), ms, ms + lateMs, found);
    }
  }
}
