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
import org.towbar.model.LinksAt;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Claim;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.movement.Resource;
import org.towbar.solver.runway.RunwayModel;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.Separations;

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
  private final boolean runwayMayBeTaken;
  private final RunwaySchedule schedule;
  private final Timeline[] timelines;
  private final Placeholders placeholders;
  private final @Nullable SharedTimeline[] shared;

  /** For each link, for short aircraft and then for long ones; made when it is first asked for. */
  private final Timeline[] @Nullable [] obstacles;

  private @Nullable LinksAt linksAt;

  Bookings(Problem problem) {
    this.problem = problem;

    occupancy = new Occupancy(problem.airfield(), Blocking.EDGES);
    separations = new Separations(problem);
    Settings settings = problem.settings();
    runwayMayBeTaken =
        settings.follows(Rule.RUNWAY_OCCUPANCY)
            || RunwayModel.of(settings).keeps(Rule.RUNWAY_CLOSURES, settings);
    schedule = new RunwaySchedule(problem, separations);
    timelines = new Timeline[occupancy.resourceCount()];
    Arrays.setAll(timelines, resource -> new Timeline());
    placeholders = new Placeholders(problem, occupancy, timelines);
    shared = new @Nullable SharedTimeline[timelines.length];
    for (int resource = 0; resource < shared.length; resource++) {
      shared[resource] =
          occupancy.kind(resource) == Resource.RUNWAY_TRAFFIC ? new SharedTimeline() : null;
    }
    obstacles = new Timeline[2 * problem.network().links().size()] @Nullable [];
    occupancy.fixedClaims(
        problem.tasks(),
        (resource, fromMs, untilMs, task) -> timelines[resource].block(fromMs, untilMs));
  }

  Separations separations() {
    return separations;
  }

  RunwaySchedule schedule() {
    return schedule;
  }

  static boolean isLong(Task task) {
    return task.aircraftType().lengthMetres() > Occupancy.SHORT_AIRCRAFT_METRES;
  }

  /** All that must be free while an aircraft taxis on a link. */
  Timeline[] obstacles(int link, boolean isLong) {
    int slot = 2 * link + (isLong ? 1 : 0);
    Timeline[] known = obstacles[slot];
    if (known == null) {
      known =
          timelines(
              occupancy.needs(
                  link, isLong ? Double.POSITIVE_INFINITY : Occupancy.SHORT_AIRCRAFT_METRES));
      obstacles[slot] = known;
    }
    return known;
  }

  /** The same for a step of one flight's route, which may be part of its opening. */
  Timeline[] obstacles(Task task, Trajectory route, int step) {
    return occupancy.isPlainTaxiing(task, route, step)
        ? obstacles(route.link(step), isLong(task))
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
    return task.takesOff() && (runwayMayBeTaken || separations.isSeparated(task));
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
        ms = schedule.skipMs(movement, ms + manoeuvre.movementMs()) - manoeuvre.movementMs();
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
              schedule.lastMs(movement, freeMs + manoeuvre.movementMs()), manoeuvre.movementMs());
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

  /**
   * The soonest that a flight can be at its destination, if it may enter its last link from a time
   * on. A search that knows this need not try every way to spend the wait.
   */
  long soonestAtMs(Task task, Course course, long fromMs) {
    long soonestMs = Timeline.FOREVER;
    for (int link : linksAt().of(task.destination())) {
      long linkMs = course.times().linkMs(link);
      long ms = fromMs;
      long before;
      do {
        before = ms;
        for (Timeline obstacle : obstacles(link, false)) {
          ms = obstacle.nextFreeMs(ms, linkMs);
        }
      } while (ms > before);
      soonestMs = Math.min(soonestMs, ms + linkMs);
    }
    return soonestMs;
  }

  private LinksAt linksAt() {
    LinksAt known = linksAt;
    if (known == null) {
      known = new LinksAt(problem.network());
      linksAt = known;
    }
    return known;
  }

  /** Whether nothing is in the way of any step of a route. */
  boolean isFree(Task task, Trajectory route) {
    boolean isLong = isLong(task);
    for (int step = 0; step < route.steps(); step++) {
      for (Timeline obstacle :
          step < Math.max(1, route.pushbackSteps())
              ? obstacles(task, route, step)
              : obstacles(route.link(step), isLong)) {
        if (!obstacle.isFree(route.timeMs(step), route.timeMs(step + 1))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a route's landing or take-off, if it has one, can be made at its time. */
  boolean hasRunway(Task task, Trajectory route) {
    RunwayMovement movement =
        separations.isSeparated(task)
            ? separations.from(separations.movement(task), route.destination())
            : null;
    Manoeuvre onRunway =
        task.lands()
            ? new Manoeuvre(occupancy.landingNeeds(task, route.rollMs()), movement, -route.rollMs())
            : new Manoeuvre(occupancy.takeOffNeeds(task), movement, 0);
    long ms = task.lands() ? route.startMs() : route.endMs();
    return firstFreeMs(onRunway, ms, ms) == ms;
  }

  Placeholders placeholders() {
    return placeholders;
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
    schedule.book(index, task, route);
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
    schedule.cancel(index, task, route);
  }

  /**
   * Names, some of them often, the flights in the way of a route if it ran up to some time late.
   */
  void rivals(Task task, Trajectory route, long lateMs, IntConsumer found) {
    boolean isLong = isLong(task);
    for (int step = 0; step < route.steps(); step++) {
      for (Timeline obstacle : obstacles(route.link(step), isLong)) {
        obstacle.owners(route.timeMs(step), route.timeMs(step + 1) + lateMs, found);
      }
    }
    if (separations.isSeparated(task)) {
      long ms = Separations.timeMs(task, route);
      schedule.near(separations.movement(task), ms, ms + lateMs, time -> found.accept(time.task()));
    }
  }
}
