package org.towbar.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.towbar.model.AircraftType;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.TravelTimes;
import org.towbar.model.WingspanCode;

/** Puts together each task's {@link Course}, and keeps the parts that tasks share. Thread-safe. */
final class Courses {

  /** A stand whose pushbacks all lead this much the wrong way is left with a turn on the spot. */
  private static final long WRONG_WAY_MS = 120_000;

  private final Network network;
  private final Graph graph;
  private final Layout layout;
  private final Settings settings;
  private final TaxiProcedures procedures;
  private final DistanceCache distances;
  private final StandardWays ways;
  private final Map<String, RunwayAxis> axes = new LinkedHashMap<>();
  private final Map<TravelTimes.Pace, Graph> graphs = new ConcurrentHashMap<>();
  private final Map<EndAndSize, List<List<Opening>>> exits = new ConcurrentHashMap<>();
  private final Map<EndAndSize, List<Target>> entries = new ConcurrentHashMap<>();
  private final Map<Parked, List<Opening>> pushbacks = new ConcurrentHashMap<>();

  private final Map<Integer, List<Opening>> plainOpenings = new ConcurrentHashMap<>();

  private record EndAndSize(String end, SizeClass size) {}

  private record Parked(int stand, WingspanCode code) {}

  Courses(Network network, Layout layout, Settings settings, TaxiProcedures procedures) {
    this.network = network;
    this.layout = layout;
    this.settings = settings;
    this.procedures = procedures;
    graph = new Graph(network, settings);
    distances = new DistanceCache(network, settings.follows(Rule.WINGSPAN));
    ways = new StandardWays(network, graph, layout, settings, procedures, this::pushbacks);
    RunwayAxis.all(layout).forEach(axis -> axes.putIfAbsent(axis.end(), axis));
  }

  Graph graph() {
    return graph;
  }

  Map<String, RunwayAxis> axes() {
    return axes;
  }

  Distances distancesTo(int destination, WingspanCode code) {
    return distances.to(graph, Target.vertex(destination), code, RouteCosts.NONE);
  }

  /**
   * A task's course, which may turn out not to exist.
   *
   * @param pushesAlongPaths whether pushbacks block and have paths
   */
  Course of(Task task, TravelTimes times, boolean pushesAlongPaths) {
    AircraftType aircraft = task.aircraftType();
    Graph paced = paced(times);
    Course course = null;
    for (Target target : targets(task, aircraft)) {
      Distances table = distances.to(paced, target, aircraft.wingspanCode(), ways.of(task, target));
      Function<List<Opening>, Course> with =
          openings -> new Course(paced, times, table, openings, task.pushbackMs());
      if (task.choosesRunwayPlace() && task.lands()) {
        List<List<Opening>> tiers =
            exits.computeIfAbsent(
                new EndAndSize(task.runwayEnd(), aircraft.size()),
                key -> new Exits(network, graph, layout, settings).of(axis(task), key.size()));
        course = with.apply(tiers.get(0));
        course = course.exists() ? course : with.apply(tiers.get(1));
      } else {
        course = with.apply(plain(task));
        if (pushesAlongPaths && task.type() != FlightType.ARRIVAL && graph.isStand(task.origin())) {
          course = pushed(task.origin(), aircraft.wingspanCode(), course, with);
        }
      }
      if (course.exists()) {
        break;
      }
    }
    return Objects.requireNonNull(course);
  }

  /** The same routes with time as their only cost, so that a search of them finds the quickest. */
  Course byTimeAlone(Task task, Course course) {
    return with(task, course, ways.timeAlone());
  }

  /** The same routes, with distances that are exact after any arc, even one that leads away. */
  Course byArc(Task task, Course course) {
    return ways.of(task, course.distances().target()) == RouteCosts.NONE
        ? with(task, course, RouteCosts.NONE_BY_ARC)
        : course;
  }

  private Course with(Task task, Course course, RouteCosts costs) {
    return course.with(
        distances.to(
            course.graph(),
            course.distances().target(),
            task.aircraftType().wingspanCode(),
            costs));
  }

  private List<Opening> plain(Task task) {
    return task.rollMs() > 0
        ? Opening.plain(graph, task.origin(), 1, task.rollMs())
        : plainOpenings.computeIfAbsent(
            task.origin(), origin -> Opening.plain(graph, origin, 1, 0));
  }

  private Graph paced(TravelTimes times) {
    TravelTimes.Pace pace = times.pace();
    return pace.share() == 1 && Double.isInfinite(pace.mostMetresPerSecond())
        ? graph
        : graphs.computeIfAbsent(pace, key -> new Graph(graph, times));
  }

  private List<Target> targets(Task task, AircraftType aircraft) {
    return task.choosesRunwayPlace() && task.takesOff()
        ? entries.computeIfAbsent(
            new EndAndSize(task.runwayEnd(), aircraft.size()),
            key ->
                Entries.of(
                    network,
                    graph,
                    layout,
                    axis(task),
                    settings.get(RunwaySettings.takeOffRun(key.size()))))
        : List.of(Target.vertex(task.destination()));
  }

  private RunwayAxis axis(Task task) {
    return Objects.requireNonNull(axes.get(task.runwayEnd()));
  }

  private Course pushed(
      int stand, WingspanCode code, Course turnedOnTheSpot, Function<List<Opening>, Course> with) {
    Course pushed = with.apply(pushbacks(stand, code));
    boolean derived = ownProcedures(stand, code).isEmpty();
    return derived
            && turnedOnTheSpot.exists()
            && (!pushed.exists()
                || pushed.totalMs(pushed.best())
                    > turnedOnTheSpot.totalMs(turnedOnTheSpot.best()) + WRONG_WAY_MS)
        ? turnedOnTheSpot
        : pushed;
  }

  /** The planner's procedures for an aircraft on a stand, or else those of the geometry. */
  List<Opening> pushbacks(int stand, WingspanCode code) {
    return pushbacks.computeIfAbsent(
        new Parked(stand, code),
        key -> {
          Pushbacks finder = new Pushbacks(network, graph);
          List<PushbackProcedure> own = ownProcedures(stand, code);
          return own.isEmpty()
              ? finder.derived(stand, code)
              : own.stream().flatMap(procedure -> finder.of(stand, procedure).stream()).toList();
        });
  }

  private List<PushbackProcedure> ownProcedures(int stand, WingspanCode code) {
    return procedures.pushbacksOf(network.vertex(stand).id()).stream()
        .filter(procedure -> procedure.admits(code))
        .toList();
  }
}
