package org.towbar.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.traffic.Crossing;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.analysis.traffic.RunwayUsage.Access;
import org.towbar.analysis.traffic.RunwayUsage.Occupancy;
import org.towbar.model.Blocking;
import org.towbar.model.EdgeKind;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Settings;
import org.towbar.model.Threshold;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Solvers;

/**
 * Routes given step by step, each step taking 10 s. An aircraft over 50 m long reaches into the
 * strip from 1-2 and 5-6.
 *
 * <pre>
 *   2--- A ---3--- A ---4
 *   |                   |
 *   1  B1               7  no name
 *   |                   |
 *   0===================8    09/27, from 700 m to 2,400 m
 *   |
 *   5--6
 * </pre>
 */
class RunwayUsageTest {
  private static final String RUNWAY = "09/27";

  private final List<Link> links = new ArrayList<>();
  private final List<PlannedFlight> flights = new ArrayList<>();

  RunwayUsageTest() {
    link(0, 1, "Taxiway B1", false);
    link(1, 2, "Taxiway B1", true);
    link(2, 3, "A", false);
    link(3, 4, "A", false);
    link(4, 7, "", false);
    link(7, 8, "", false);
    link(0, 8, RUNWAY, false);
    link(0, 5, "S", false);
    link(5, 6, "S", true);
  }

  private void link(int from, int to, String name, boolean overhang) {
    links.add(
        new Link(
            from + "-" + to,
            from,
            to,
            10_000,
            false,
            name,
            List.of(),
            List.of(),
            null,
            List.of(),
            List.of(),
            name.equals(RUNWAY) ? EdgeKind.RUNWAY : EdgeKind.TAXIWAY,
            80,
            overhang ? List.of(new Link.Overhang(RUNWAY, 50)) : List.of()));
  }

  private Network network() {
    List<Vertex> vertices = new ArrayList<>();
    for (int index = 0; index <= 8; index++) {
      List<String> on = index % 8 == 0 ? List.of(RUNWAY) : List.of();
      Point position = new Point(index == 0 ? 700 : 2400, 0);
      vertices.add(new Vertex("" + index, NodeKind.JUNCTION, "", position, on, on));
    }
    return new Network(vertices, links);
  }

  /** An arrival has rolled for 40 s. */
  private PlannedFlight fly(FlightType type, String aircraft, int... vertices) {
    int[] steps = new int[vertices.length - 1];
    long[] timesMs = new long[vertices.length];
    List<String> ids = links.stream().map(Link::id).toList();
    for (int i = 0; i < steps.length; i++) {
      int forwards = ids.indexOf(vertices[i] + "-" + vertices[i + 1]);
      steps[i] = Math.max(forwards, ids.indexOf(vertices[i + 1] + "-" + vertices[i]));
      timesMs[i + 1] = 10_000L * (i + 1);
    }
    long rollMs = type == FlightType.ARRIVAL ? 40_000 : 0;
    Trajectory path = new Trajectory(vertices, steps, timesMs).withOpening(1, rollMs);
    PlannedFlight flight =
        new PlannedFlight(
            "F", type, aircraft, RUNWAY, 0, 0, 0, path, FlightDetails.NONE, "09", rollMs);
    flights.add(flight);
    return flight;
  }

  /** The landing threshold is displaced by 200 m. */
  private List<RunwayUsage> usages() {
    Layout layout =
        new Aerodrome()
            .sketch()
            .changeNode("R0", node -> node.withThreshold(new Threshold("09", 200)))
            .scenario()
            .layout();
    return RunwayUsage.of(
        new Plan(
            "",
            "",
            layout,
            Settings.DEFAULTS,
            Blocking.EDGES,
            network(),
            flights,
            List.of(),
            List.of(),
            Map.of()));
  }

  private static Optional<Occupancy> seconds(double mean, long longest) {
    return Optional.of(new Occupancy(Math.round(mean * 1000), longest * 1000));
  }

  @Test
  void aLandingHasTheRunwayUntilItsTailIsClear() {
    fly(FlightType.ARRIVAL, "A320", 8, 7, 4, 3);
    fly(FlightType.ARRIVAL, "A320", 0, 1, 2, 3);
    fly(FlightType.ARRIVAL, "B77W", 0, 1, 2, 3);
    // This one taxis along the runway first.
    fly(FlightType.ARRIVAL, "A320", 0, 8, 7, 4, 3);

    RunwayUsage usage = usages().get(0);
    assertEquals(
        List.of(
            new Access("09", true, "B1", 500, 2, 0.5, seconds(55, 60)),
            new Access("09", true, "link to A", 2200, 2, 0.5, seconds(55, 60))),
        usage.accesses());
    assertEquals("B1 50%, link to A 50%; mean occupancy 55 s, longest 60 s", usage.summary());
  }

  @Test
  void aTakeOffHasTheRunwayFromEnteringItsStrip() {
    fly(FlightType.DEPARTURE, "A320", 3, 2, 1, 0);
    fly(FlightType.DEPARTURE, "B77W", 3, 2, 1, 0);
    fly(FlightType.DEPARTURE, "A320", 3, 2, 1, 0);
    fly(FlightType.DEPARTURE, "A320", 3, 4, 7, 8, 0);
    fly(FlightType.ARRIVAL, "A320", 0, 1, 2, 3);

    List<RunwayUsage> usages = usages();
    assertEquals(
        List.of("landings", "take-offs"), usages.stream().map(RunwayUsage::movements).toList());
    assertEquals(
        List.of(
            new Access("09", false, "B1", 700, 3, 0.75, seconds(53.333, 60)),
            new Access("09", false, "link to A", 2400, 1, 0.25, seconds(60, 60))),
        usages.get(1).accesses());
    assertEquals(seconds(55, 60), usages.get(1).occupancy());
  }

  @Test
  void aLongAircraftTakesLongerToCross() {
    assertEquals(
        List.of(new Crossing(RUNWAY, List.of(0, 7), 20_000, 40_000)),
        Crossing.of(network(), fly(FlightType.TOW, "A320", 3, 2, 1, 0, 5, 6)));
    assertEquals(
        List.of(new Crossing(RUNWAY, List.of(1, 0, 7, 8), 10_000, 50_000)),
        Crossing.of(network(), fly(FlightType.TOW, "B77W", 3, 2, 1, 0, 5, 6)));
  }

  @Test
  void thePapersRulesGiveEntriesButNoOccupancy() {
    Aerodrome airport = new Aerodrome().departure("S1", "09", 0, "A320");
    airport.sketch().changeEdge("R0-t0", edge -> edge.name("A1"));
    Plan plan = Solvers.plan("qpptw", airport.scenario(), "rules=paper");

    assertEquals(
        List.of(new Access("09", false, "A1", 0, 1, 1, Optional.empty())),
        RunwayUsage.accesses(RunwayUsage.of(plan)));
  }
}
