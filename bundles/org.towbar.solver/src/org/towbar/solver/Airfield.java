package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Unrouted;

/**
 * A layout made ready for routing under some settings. It remembers the distances that it has
 * worked out, so keep it to solve many times. Thread-safe.
 */
public final class Airfield {
  private static final List<Rule> SHAPING_RULES =
      List.of(Rule.WINGSPAN, Rule.TURN_LIMIT, Rule.SLOW_ZONES, Rule.CLEARANCE);
  private static final List<Setting<Double>> SHAPING_FIGURES =
      List.of(
          Settings.SPEED,
          Settings.MAX_EDGE,
          Settings.APRON_SPEED,
          Settings.SHARPEST_TURN,
          Settings.TURN_TIME,
          Settings.CLEARANCE);

  private final Layout layout;
  private final Settings settings;
  private final Shape shape;

  private record Shape(
      Network network, Map<String, Integer> vertexByNode, Graph graph, DistanceCache distances) {}

  private Airfield(Layout layout, Settings settings, Shape shape) {
    this.layout = layout;
    this.settings = settings;
    this.shape = shape;
  }

  /**
   * Derives the network.
   *
   * @throws IllegalArgumentException with a message for the user, if it would exceed the limits
   */
  public static Airfield of(Layout layout, Settings settings) {
    NetworkBuilder builder = new NetworkBuilder(layout, settings);
    Network network = builder.build();
    Graph graph = new Graph(network, settings);
    DistanceCache distances = new DistanceCache(network, graph, settings.follows(Rule.WINGSPAN));
    return new Airfield(
        layout, settings, new Shape(network, builder.vertexByNode(), graph, distances));
  }

  /** The same layout under other settings. It shares all that they leave unchanged. */
  public Airfield withSettings(Settings other) {
    boolean same =
        SHAPING_RULES.stream().allMatch(rule -> settings.follows(rule) == other.follows(rule))
            && SHAPING_FIGURES.stream()
                .allMatch(figure -> settings.get(figure).equals(other.get(figure)));
    return same ? new Airfield(layout, other, shape) : of(layout, other);
  }

  public Layout layout() {
    return layout;
  }

  public Settings settings() {
    return settings;
  }

  public Network network() {
    return shape.network();
  }

  public Graph graph() {
    return shape.graph();
  }

  /** The vertex for a layout node. A node inside a joined lead-in has none. */
  public OptionalInt vertexOf(String nodeId) {
    Integer vertex = shape.vertexByNode().get(nodeId);
    return vertex == null ? OptionalInt.empty() : OptionalInt.of(vertex);
  }

  /** The times to a vertex for an aircraft type, which matters only under wingspan limits. */
  public Distances distancesTo(int destination, String aircraft) {
    return shape.distances().to(destination, AircraftType.of(aircraft).wingspanCode());
  }

  /** Finds each flight's places and minimum time, or the reason why it has no route. */
  public Problem problem(List<Flight> flights, Progress progress) {
    TaskFinder finder = new TaskFinder(this);
    NoRouteReasons reasons = new NoRouteReasons(this);
    List<Task> tasks = new ArrayList<>(flights.size());
    List<Unrouted> unrouted = new ArrayList<>();
    for (Flight flight : flights) {
      progress.checkCancelled();
      finder
          .find(flight)
          .ifPresentOrElse(
              tasks::add, () -> unrouted.add(new Unrouted(flight.id(), reasons.of(flight))));
    }
    return new Problem(this, tasks, unrouted);
  }

  /** A flight's shortest path, timed as if it had the airport to itself; empty if it has none. */
  public Optional<Trajectory> unimpeded(Flight flight) {
    return new TaskFinder(this)
        .find(flight)
        .map(task -> new Problem(this, List.of(task), List.of()).unimpeded(task));
  }

  /** Why a flight has no route, as a sentence for the user; empty if it has one. */
  public Optional<String> whyNoRoute(Flight flight) {
    return problem(List.of(flight), Progress.NONE).unrouted().stream()
        .map(Unrouted::reason)
        .findFirst();
  }
}
