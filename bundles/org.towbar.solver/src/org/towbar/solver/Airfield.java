package org.towbar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Operations;
import org.towbar.model.Plan;
import org.towbar.model.Pushback;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.model.Unrouted;
import org.towbar.model.WingspanCode;
import org.towbar.solver.workers.ToolWorkers;

/**
 * A layout made ready for routing under some settings. It remembers the distances that it has
 * worked out, so keep it to solve many times. Thread-safe.
 */
public final class Airfield {

  private static final List<Rule> SHAPING_RULES =
      List.of(
          Rule.WINGSPAN,
          Rule.TURN_LIMIT,
          Rule.SLOW_ZONES,
          Rule.CLEARANCE,
          Rule.RUNWAY_MODEL,
          Rule.HOLDING_POINTS,
          Rule.PUSHBACK_PATHS,
          Rule.CLASS_SPEEDS,
          Rule.STANDARD_ROUTES);
  private static final List<Setting<Double>> SHAPING_FIGURES =
      Stream.concat(
              Stream.of(
                  Settings.SPEED,
                  Settings.MAX_EDGE,
                  Settings.APRON_SPEED,
                  Settings.SHARPEST_TURN,
                  Settings.TURN_TIME,
                  Settings.CLEARANCE,
                  RunwaySettings.APPROACH_SPEED,
                  RunwaySettings.CROSSING_COST,
                  RunwaySettings.HOLDING_DISTANCE,
                  TaxiSettings.RAPID_EXIT_SPEED,
                  TaxiSettings.LEAVING_COST),
              Arrays.stream(SizeClass.values())
                  .flatMap(
                      size ->
                          Stream.of(
                              RunwaySettings.landingRoll(size), RunwaySettings.takeOffRun(size))))
          .toList();

  private final Layout layout;
  private final Settings settings;
  private final Operations operations;
  private final Shape shape;
  private final Waiver waiver;
  private final boolean pushbackBlocks;
  private final boolean pushesAlongPaths;
  private final Map<SizeClass, TravelTimes> taxiTimes = new EnumMap<>(SizeClass.class);
  private final TravelTimes towTimes;

  private record Shape(Network network, Map<String, Integer> vertexByNode, Courses courses) {}

  private Airfield(Layout layout, Settings settings, Operations operations, Shape shape) {
    this(layout, settings, operations, shape, Waiver.NONE);
  }

  private Airfield(
      Layout layout, Settings settings, Operations operations, Shape shape, Waiver waiver) {
    this.waiver = waiver;
    this.layout = layout;
    this.settings = settings;
    this.operations = operations;
    this.shape = shape;
    pushbackBlocks = settings.get(Settings.PUSHBACK) == Pushback.BLOCKING;
    pushesAlongPaths = pushbackBlocks && settings.follows(Rule.PUSHBACK_PATHS);
    for (SizeClass size : SizeClass.values()) {
      taxiTimes.put(size, new TravelTimes(shape.network(), settings, FlightType.DEPARTURE, size));
    }
    towTimes = new TravelTimes(shape.network(), settings, FlightType.TOW, SizeClass.MEDIUM);
  }

  /** As {@link #of(Layout, Settings, Operations)}, with no runway use and no procedures. */
  public static Airfield of(Layout layout, Settings settings) {
    return of(layout, settings, Operations.NONE);
  }

  public static Airfield of(Scenario scenario) {
    return of(scenario.layout(), scenario.settings(), scenario.operations());
  }

  /**
   * Derives the network.
   *
   * @throws IllegalArgumentException with a message for the user, if it would exceed the limits
   */
  public static Airfield of(Layout layout, Settings settings, Operations operations) {
    NetworkBuilder builder = new NetworkBuilder(layout, settings);
    return on(builder.build(), builder.vertexByNode(), layout, settings, operations);
  }

  /** The airfield on which a plan was made, with the plan's own network. */
  public static Airfield of(Plan plan) {
    Map<String, Integer> vertexByNode = new HashMap<>();
    for (int vertex = 0; vertex < plan.network().vertices().size(); vertex++) {
      vertexByNode.put(plan.network().vertex(vertex).id(), vertex);
    }
    return on(plan.network(), vertexByNode, plan.layout(), plan.settings(), plan.operations());
  }

  private static Airfield on(
      Network network,
      Map<String, Integer> vertexByNode,
      Layout layout,
      Settings settings,
      Operations operations) {
    Courses courses = new Courses(network, layout, settings, operations.procedures());
    return new Airfield(layout, settings, operations, new Shape(network, vertexByNode, courses));
  }

  /** The same layout under other settings. It shares all that they leave unchanged. */
  public Airfield withSettings(Settings other) {
    boolean same =
        SHAPING_RULES.stream().allMatch(rule -> settings.follows(rule) == other.follows(rule))
            && SHAPING_FIGURES.stream()
                .allMatch(figure -> settings.get(figure).equals(other.get(figure)));
    return same ? new Airfield(layout, other, operations, shape) : of(layout, other, operations);
  }

  /** The same layout run in another way. It shares all that this leaves unchanged. */
  public Airfield withOperations(Operations other) {
    return other.procedures().equals(operations.procedures())
        ? new Airfield(layout, settings, other, shape)
        : on(network(), shape.vertexByNode(), layout, settings, other);
  }

  /** The same airfield with some limits ignored. The {@code with} methods put them back. */
  public Airfield waiving(Waiver limits) {
    return new Airfield(layout, settings, operations, shape, limits);
  }

  public Waiver waiver() {
    return waiver;
  }

  public Layout layout() {
    return layout;
  }

  public Settings settings() {
    return settings;
  }

  public Operations operations() {
    return operations;
  }

  public Network network() {
    return shape.network();
  }

  /**
   * The graph at full speed. A flight's own, at the pace of its class, is in its {@link Course}.
   */
  public Graph graph() {
    return shape.courses().graph();
  }

  /** Every end of every runway. */
  public Collection<RunwayAxis> axes() {
    return Collections.unmodifiableCollection(shape.courses().axes().values());
  }

  public Optional<RunwayAxis> axis(String runwayEnd) {
    return Optional.ofNullable(shape.courses().axes().get(runwayEnd));
  }

  /** The vertex for a layout node. A node inside a joined lead-in has none. */
  public OptionalInt vertexOf(String nodeId) {
    Integer vertex = shape.vertexByNode().get(nodeId);
    return vertex == null ? OptionalInt.empty() : OptionalInt.of(vertex);
  }

  /** The times to a vertex at full speed. The type matters only under wingspan limits. */
  public Distances distancesTo(int destination, String aircraft) {
    return shape.courses().distancesTo(destination, AircraftType.of(aircraft).wingspanCode());
  }

  /**
   * The ways off a stand under {@link Rule#PUSHBACK_PATHS}: the planner's procedures for the size,
   * or else those of the geometry. With none, the aircraft is turned at the end of its lead-in.
   */
  public List<Opening> pushbacks(int stand, WingspanCode code) {
    return shape.courses().pushbacks(stand, code);
  }

  /** The ways off a stand that one procedure gives, whether or not the stand has it. */
  public List<Opening> pushbacks(int stand, PushbackProcedure procedure) {
    return new Pushbacks(network(), graph()).of(stand, procedure);
  }

  Course course(Task task) {
    TravelTimes times =
        task.type() == FlightType.TOW
            ? towTimes
            : Objects.requireNonNull(taxiTimes.get(task.aircraftType().size()));
    return shape.courses().of(task, times, pushesAlongPaths);
  }

  Course courseByArc(Task task) {
    return shape.courses().byArc(task, course(task));
  }

  Course courseByTimeAlone(Task task) {
    return shape.courses().byTimeAlone(task, course(task));
  }

  /** The part of a task's pushback that passes before its route, in nobody's way. */
  long startUpMs(Task task) {
    return pushbackBlocks ? 0 : task.pushbackMs();
  }

  /**
   * The same flights, each with a runway if it had none and the runway use offers one. Flights are
   * shared among the runways in use by their taxi time and the queue that they would meet.
   */
  public List<Flight> withRunways(List<Flight> flights) {
    return new RunwayAssignment(this, flights).flights();
  }

  /** Finds each flight's places and minimum time, or the reason why it has no route. */
  public Problem problem(List<Flight> flights, Progress progress) {
    RunwayAssignment runways = new RunwayAssignment(this, flights);
    TaskFinder finder = new TaskFinder(this);
    NoRouteReasons reasons = new NoRouteReasons(this);
    List<Task> tasks = new ArrayList<>(flights.size());
    List<Unrouted> unrouted = new ArrayList<>();
    Function<Flight, Optional<Task>> find =
        flight -> {
          progress.checkCancelled();
          return finder.find(flight);
        };
    // Where turns matter, the distance tables take long enough to be worth sharing among the cores.
    Iterator<Optional<Task>> found =
        graph().turnsMatter()
            ? ToolWorkers.inBatches(runways.flights(), find).iterator()
            : runways.flights().stream().map(find).iterator();
    for (Flight flight : runways.flights()) {
      Optional<Task> task = found.next();
      if (task.isPresent()) {
        tasks.add(task.get());
      } else {
        progress.checkCancelled();
        unrouted.add(new Unrouted(flight.id(), reasons.of(flight)));
      }
    }
    return new Problem(this, tasks, unrouted, runways.warnings());
  }

  /** A flight's shortest path, timed as if it had the airport to itself; empty if it has none. */
  public Optional<Trajectory> unimpeded(Flight flight) {
    return new TaskFinder(this)
        .find(withRunways(List.of(flight)).get(0))
        .map(task -> new Problem(this, List.of(task), List.of(), List.of()).unimpeded(task));
  }

  /** Why a flight has no route, as a sentence for the user; empty if it has one. */
  public Optional<String> whyNoRoute(Flight flight) {
    return problem(List.of(flight), Progress.NONE).unrouted().stream()
        .map(Unrouted::reason)
        .findFirst();
  }
}
