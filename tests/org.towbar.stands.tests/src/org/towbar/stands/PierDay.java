package org.towbar.stands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.Stay;
import org.towbar.solver.Progress;
import org.towbar.stands.planning.Allocation;
import org.towbar.stands.planning.Allocations;

/**
 * Builds a day at a row of stands, numbered from 1 and 90 m apart. Times are minutes.
 *
 * <pre>
 *       1    2    3
 *       |    |    |
 *  j0---j1---j2---j3---far
 *  |                    |
 *  w====================e  09/27
 * </pre>
 */
final class PierDay {

  static final long MINUTE = 60_000;

  private final Layout layout;
  private final List<Flight> flights = new ArrayList<>();
  private StandRules rules = StandRules.NONE;
  private Settings settings = Settings.DEFAULTS;

  PierDay(int stands) {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    nodes.add(Node.of("w", NodeKind.RUNWAY, "", new Point(0, 0)));
    nodes.add(Node.of("e", NodeKind.RUNWAY, "", new Point(3000, 0)));
    nodes.add(Node.of("j0", NodeKind.JUNCTION, "", new Point(0, 200)));
    nodes.add(Node.of("far", NodeKind.JUNCTION, "", new Point(3000, 200)));
    edges.add(Edge.of("r", "w", "e", EdgeKind.RUNWAY).toBuilder().name("09/27").build());
    edges.add(Edge.of("in", "w", "j0", EdgeKind.TAXIWAY));
    edges.add(Edge.of("out", "e", "far", EdgeKind.TAXIWAY));
    edges.add(Edge.of("last", "j" + stands, "far", EdgeKind.TAXIWAY));
    for (int i = 1; i <= stands; i++) {
      nodes.add(Node.of("j" + i, NodeKind.JUNCTION, "", new Point(90 * i, 200)));
      nodes.add(Node.of("" + i, NodeKind.STAND, "" + i, new Point(90 * i, 275)));
      edges.add(Edge.of("t" + i, "j" + (i - 1), "j" + i, EdgeKind.TAXIWAY));
      edges.add(Edge.of("l" + i, "j" + i, "" + i, EdgeKind.LEAD_IN));
    }
    layout = Layout.of(nodes, edges);
  }

  PierDay rule(int stand, UnaryOperator<StandRule> change) {
    rules = rules.with("" + stand, change.apply(rules.of("" + stand)));
    return this;
  }

  <T> PierDay set(Setting<T> setting, T value) {
    settings = settings.with(setting, value);
    return this;
  }

  /** On its stand at that minute. An empty stand is to be allocated. */
  static Flight arrival(String id, int minute, String aircraft, String stand) {
    return Flight.of(id, FlightType.ARRIVAL, Place.runway("09"), Place.stand(stand), 0)
        .withTime(minute * MINUTE, Flight.TimeKind.AT_DESTINATION)
        .withAircraft(aircraft);
  }

  static Flight departure(String id, int minute, String aircraft, String stand) {
    return Flight.of(
            id, FlightType.DEPARTURE, Place.stand(stand), Place.runway("09"), minute * MINUTE)
        .withAircraft(aircraft);
  }

  static Flight with(Flight flight, String attribute, String value) {
    return flight.withDetails(flight.details().withAttributes(Map.of(attribute, value)));
  }

  PierDay add(Flight... more) {
    flights.addAll(List.of(more));
    return this;
  }

  /** Adds the linked flights NAME1 and NAME2. */
  PierDay turn(String name, int from, int until, String aircraft, String stand) {
    return add(
        arrival(name + "1", from, aircraft, stand),
        departure(name + "2", until, aircraft, stand)
            .withDetails(FlightDetails.NONE.withPrevious(name + "1")));
  }

  PierDay turn(String name, int from, int until) {
    return turn(name, from, until, "A320", "");
  }

  Scenario scenario() {
    return Scenario.of("Pier", layout, flights)
        .withSettings(settings)
        .withOperations(Operations.NONE.withStandRules(rules));
  }

  StandPlan plan() {
    return StandPlan.of(scenario(), Progress.NONE);
  }

  Allocation allocate() {
    return Allocations.allocate(scenario(), Allocations.Scope.OPEN, Progress.NONE);
  }

  static Stay stay(StandPlan plan, String id) {
    return plan.stays().stream().filter(stay -> stay.id().equals(id)).findFirst().orElseThrow();
  }

  /** Such as {@code AA1/AA2:3 BB1/BB2:-}, in order of time. */
  static String stands(Scenario scenario) {
    return StandPlan.of(scenario, Progress.NONE).stays().stream()
        .map(stay -> stay.label() + ":" + stay.stand().map(Node::label).orElse("-"))
        .collect(Collectors.joining(" "));
  }
}
