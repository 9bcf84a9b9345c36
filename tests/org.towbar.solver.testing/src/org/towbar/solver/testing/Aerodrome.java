package org.towbar.solver.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;

/**
 * A small airport with a real runway, under operational rules. Stand {@code Sn} lies n × 150 m
 * along the taxiway, and runway node {@code Rn} n metres down runway 09.
 *
 * <pre>
 *       S1  S2  ...  S12
 *       |   |        |
 *   t0--+---+--t700--+-------t2000--t2400----t3000     200 m north
 *   |          |            /       |        |
 *   R0=========R700====R1700========R2400====R3000     runway 09/27
 * </pre>
 */
public final class Aerodrome {

  private final Sketch sketch = new Sketch();
  private final List<Flight> flights = new ArrayList<>();
  private Operations operations = Operations.NONE;

  public Aerodrome() {
    Set<Integer> junctions = new TreeSet<>(List.of(0, 700, 2000, 2400, 3000));
    IntStream.rangeClosed(1, 12).forEach(stand -> junctions.add(150 * stand));
    junctions.forEach(x -> sketch.node("t" + x, x, 200));
    sketch.path(junctions.stream().map(x -> "t" + x).collect(Collectors.joining(" ")));
    for (int stand = 1; stand <= 12; stand++) {
      sketch.node("S" + stand, 150 * stand, 260).path("S" + stand + " t" + 150 * stand);
    }
    List.of(0, 700, 1700, 2400, 3000).forEach(x -> sketch.node("R" + x, x, 0));
    runway("09/27", "R0 R700 R1700 R2400 R3000");
    sketch
        .path("R0 t0")
        .path("R700 t700")
        .path("R1700 t2000")
        .path("R2400 t2400")
        .path("R3000 t3000");
  }

  /** To add more, or change what is there. */
  public Sketch sketch() {
    return sketch;
  }

  /** Joins nodes, given with spaces between them, by a runway. */
  public Aerodrome runway(String name, String nodeIds) {
    String[] ids = nodeIds.split(" ");
    sketch.path(nodeIds);
    for (int i = 1; i < ids.length; i++) {
      sketch.changeEdge(ids[i - 1] + "-" + ids[i], edge -> edge.kind(EdgeKind.RUNWAY).name(name));
    }
    return this;
  }

  /** Adds a departure, numbered from 1 like all flights. An empty end leaves the runway open. */
  public Aerodrome departure(String stand, String end, long readySeconds, String aircraft) {
    return add(
        FlightType.DEPARTURE,
        Place.stand(stand),
        Place.runway(end),
        readySeconds,
        Flight.TimeKind.READY,
        aircraft);
  }

  public Aerodrome arrival(String end, String stand, long landingSeconds, String aircraft) {
    return add(
        FlightType.ARRIVAL,
        Place.runway(end),
        Place.stand(stand),
        landingSeconds,
        Flight.TimeKind.LANDING,
        aircraft);
  }

  public Aerodrome tow(String from, String to, long readySeconds) {
    return add(
        FlightType.TOW,
        Place.stand(from),
        Place.stand(to),
        readySeconds,
        Flight.TimeKind.READY,
        "A320");
  }

  private Aerodrome add(
      FlightType type, Place from, Place to, long seconds, Flight.TimeKind kind, String aircraft) {
    flights.add(
        new Flight(
            "" + (flights.size() + 1), type, from, to, seconds * 1000, kind, aircraft, null));
    return this;
  }

  /** Changes the details of the flight that was added last. */
  public Aerodrome with(UnaryOperator<FlightDetails> change) {
    Flight last = flights.remove(flights.size() - 1);
    flights.add(last.withDetails(change.apply(last.details())));
    return this;
  }

  public Aerodrome use(RunwayUse use) {
    operations = operations.withRunwayUse(use);
    return this;
  }

  public Scenario scenario() {
    return Solvers.with(sketch.scenario(), "rules=operational")
        .withFlights(flights)
        .withOperations(operations);
  }

  /**
   * A seeded hour of turnarounds in mixed mode, with slots, routes and tows. Some stays overlap.
   */
  public static Scenario busy(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<String> types = List.of("light", "E190", "A320", "A320", "B763", "B77W", "A388");
    Aerodrome airport = new Aerodrome();
    for (int visit = 0; visit < 14; visit++) {
      String stand = "S" + (1 + random.nextInt(12));
      String type = types.get(random.nextInt(types.size()));
      long seconds = random.nextInt(3600);
      airport.arrival(random.nextInt(10) == 0 ? "27" : "09", stand, seconds, type);
      if (random.nextInt(4) == 0) {
        String remote = "S" + (1 + random.nextInt(12));
        airport.tow(stand, remote, seconds + random.nextInt(900)).linked();
        stand = remote;
      }
      airport.departure(stand, "09", seconds + 900 + random.nextInt(1500), type);
      if (random.nextInt(5) > 0) {
        airport.linked();
      }
      Long slotMs = random.nextInt(5) == 0 ? (seconds + 3000) * 1000 : null;
      airport.with(
          details ->
              details
                  .withSlotMs(slotMs)
                  .withAttributes(Map.of(FlightDetails.ROUTE, "SID" + random.nextInt(3))));
    }
    return airport.scenario();
  }

  /** Makes the flight that was added last the same aircraft as the one before it. */
  public Aerodrome linked() {
    String previous = flights.get(flights.size() - 2).id();
    return with(details -> details.withPrevious(previous));
  }
}
