package org.towbar.solver.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;
import org.towbar.model.WingspanCode;

/**
 * Seeded airports with one-way and parallel edges, cul-de-sacs, closures, wingspan limits and mixed
 * traffic. Every time is a whole number of seconds, so that a naive search can go tick by tick.
 */
public final class RandomAirports {
  private static final List<String> AIRCRAFT = List.of("light", "A320", "A320", "B77W", "A388");

  private final Random random;
  private final int longestSeconds;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  private RandomAirports(long seed, int longestSeconds) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.longestSeconds = longestSeconds;
  }

  /** Thirty flights in ten minutes on 14 junctions: enough to be congested. */
  public static Scenario busy(long seed) {
    return new RandomAirports(seed, 10).scenario(14, 8, 30, 600, 90);
  }

  /** Few enough states to try every plan. */
  public static Scenario tiny(long seed, int flights) {
    return new RandomAirports(seed, 2).scenario(4, 3, flights, 5, 4);
  }

  private Scenario scenario(
      int junctions, int stands, int flightCount, int spanSeconds, int pushbackSeconds) {
    for (int i = 0; i < junctions; i++) {
      addNode("j" + i, NodeKind.JUNCTION, i == 0 ? null : "j" + random.nextInt(i));
    }
    for (int i = 0; i < junctions / 2; i++) {
      addEdge(
          "j" + random.nextInt(junctions), "j" + random.nextInt(junctions), random.nextBoolean());
    }
    Edge twin = edges.get(random.nextInt(edges.size()));
    addEdge(twin.to(), twin.from(), random.nextBoolean());
    for (int i = 0; i < stands; i++) {
      addNode("s" + i, NodeKind.STAND, "j" + random.nextInt(junctions));
    }
    addEdge("s0", "j" + random.nextInt(junctions), false);
    addNode("r0", NodeKind.RUNWAY, "j" + random.nextInt(junctions));
    addNode("r1", NodeKind.RUNWAY, "j" + random.nextInt(junctions));
    addEdge("r1", "j" + random.nextInt(junctions), false);
    List<Flight> flights = new ArrayList<>();
    for (int i = 0; i < flightCount; i++) {
      flights.add(flight("F" + i, stands, spanSeconds, pushbackSeconds));
    }
    return Scenario.of("Random", Layout.of(nodes, edges), flights);
  }

  private Flight flight(String id, int stands, int spanSeconds, int pushbackSeconds) {
    int stand = random.nextInt(stands);
    Place here = Place.node("s" + stand);
    Place runway = Place.node("r" + random.nextInt(2));
    long readyMs = random.nextInt(spanSeconds) * 1000L;
    Flight flight =
        switch (random.nextInt(5)) {
          case 0, 1 ->
              Flight.of(id, FlightType.DEPARTURE, here, runway, readyMs)
                  .withPushbackMs(random.nextInt(pushbackSeconds) * 1000L);
          case 2, 3 -> Flight.of(id, FlightType.ARRIVAL, runway, here, readyMs);
          default ->
              Flight.of(id, FlightType.TOW, here, Place.node("s" + (stand + 1) % stands), readyMs);
        };
    return flight.withAircraft(AIRCRAFT.get(random.nextInt(AIRCRAFT.size())));
  }

  private void addNode(String id, NodeKind kind, String joinedTo) {
    Point position = new Point(random.nextInt(900), random.nextInt(900));
    nodes.add(Node.of(id, kind, kind == NodeKind.RUNWAY ? "09/27" : id, position));
    if (joinedTo != null) {
      addEdge(id, joinedTo, false);
    }
  }

  private void addEdge(String from, String to, boolean oneWay) {
    long closedMs = random.nextInt(600) * 1000L;
    edges.add(
        Edge.of("e" + edges.size(), from, to, EdgeKind.TAXIWAY).toBuilder()
            .oneWay(oneWay)
            .lengthMetres(8.0 * (1 + random.nextInt(longestSeconds)))
            .largestCode(random.nextInt(12) == 0 ? WingspanCode.C : null)
            .closures(
                random.nextInt(8) == 0
                    ? List.of(new TimeSpan(closedMs, closedMs + 90_000))
                    : List.of())
            .build());
  }
}
