package org.towbar.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towbar.io.Documents;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.plugins.Services;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.testing.Shared;

/**
 * A small airport. Each edge of the taxiway takes 10 s, and each lead-in 5 s.
 *
 * <pre>
 *   A    B         C              north
 *   |    |         |                |
 *   t0 - t1 - t2 - t3 - t4 - t5 --- r
 *             |              |      |
 *             b2 ----------- b5   south      (the bypass, 20 s longer, only if asked for)
 * </pre>
 */
public final class Fixtures {
  private Fixtures() {}

  public static Layout airport(boolean bypass) {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i <= 5; i++) {
      nodes.add(Node.of("t" + i, NodeKind.JUNCTION, "", new Point(80 * i, 0)));
      edges.add(
          Edge.of("e" + i, "t" + i, i == 5 ? "r" : "t" + (i + 1), EdgeKind.TAXIWAY).toBuilder()
              .name("K")
              .build());
    }
    new TreeMap<>(Map.of("A", 0, "B", 1, "C", 3))
        .forEach(
            (name, at) -> {
              nodes.add(Node.of(name, NodeKind.STAND, name, new Point(80 * at, 40)));
              edges.add(Edge.of("to" + name, name, "t" + at, EdgeKind.LEAD_IN));
            });
    nodes.add(Node.of("r", NodeKind.RUNWAY, "", new Point(480, 0)));
    for (String end : List.of("north", "south")) {
      nodes.add(
          Node.of(end, NodeKind.RUNWAY, "", new Point(480, end.equals("north") ? 900 : -900)));
      edges.add(Edge.of(end, "r", end, EdgeKind.RUNWAY).toBuilder().name("18/36").build());
    }
    if (bypass) {
      nodes.add(Node.of("b2", NodeKind.JUNCTION, "", new Point(160, -80)));
      nodes.add(Node.of("b5", NodeKind.JUNCTION, "", new Point(400, -80)));
      edges.add(Edge.of("down", "t2", "b2", EdgeKind.TAXIWAY));
      edges.add(Edge.of("along", "b2", "b5", EdgeKind.TAXIWAY));
      edges.add(Edge.of("up", "b5", "t5", EdgeKind.TAXIWAY));
    }
    return Layout.of(nodes, edges);
  }

  public static Flight departure(String id, String stand, long readyS) {
    return Flight.of(id, FlightType.DEPARTURE, Place.stand(stand), Place.node("r"), readyS * 1000);
  }

  public static Flight arrival(String id, String stand, long readyS) {
    return Flight.of(id, FlightType.ARRIVAL, Place.node("r"), Place.stand(stand), readyS * 1000);
  }

  public static Scenario scenario(Flight... flights) {
    return Scenario.of("Test", airport(false), List.of(flights));
  }

  public static Scenario following(Scenario scenario, Rule... rules) {
    Settings settings = scenario.settings();
    for (Rule rule : rules) {
      settings = settings.with(rule.setting(), Rule.Switch.ON);
    }
    return scenario.withSettings(settings);
  }

  public static Scenario atStand(Scenario scenario) {
    return scenario.withSettings(scenario.settings().with(Settings.PUSHBACK, Pushback.AT_STAND));
  }

  public static Solver solver(String id) {
    return Services.all(Solver.class).stream()
        .filter(solver -> solver.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public static Plan plan(Scenario scenario, String method) {
    return Planner.plan(scenario, solver(method), Progress.NONE);
  }

  public static Analysis analyse(Scenario scenario) {
    return Analysis.of(plan(scenario, "qpptw"));
  }

  public static Scenario shared(String file) throws IOException {
    return Documents.open(Shared.path(file)).scenario();
  }

  /** A flight's causes, each as in {@code HOLD PUSHBACK by X 12.5}. */
  public static List<String> causes(Analysis analysis, String id) {
    return analysis.find(id).orElseThrow().causes().stream()
        .map(
            cause ->
                cause.part()
                    + " "
                    + cause.reason()
                    + (cause.hasBlocker()
                        ? " by " + analysis.flight(cause.blocker()).flight().id()
                        : "")
                    + " "
                    + Figures.exactSeconds(cause.ms()))
        .toList();
  }
}
