package org.towbar.study.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.checks.Checks;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.TimeSpan;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;

class TrafficGeneratorTest {
  private static Scenario generate(int movements, double hours, double arrivals, long seed) {
    return TrafficGenerator.generate(
        Sample.scenario(), TrafficRequest.of(movements, hours, arrivals, seed), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.5",
    "300, 6, 0.5",
    "900, 18, 0.5",
    "140, 2, 0",
    "80, 3, 1",
    "400, 8, 0.3",
    "3000, 96, 0.5"
  })
  void givesWhatWasAskedAndNothingForTheChecksToFind(int movements, double hours, double share) {
    Scenario made = generate(movements, hours, share, movements);
    List<Flight> flights = made.flights();
    assertEquals(movements, flights.size());
    assertEquals(
        Math.round(movements * share),
        flights.stream().filter(f -> f.type() == FlightType.ARRIVAL).count());
    assertTrue(flights.get(movements - 1).timeMs() - flights.get(0).timeMs() < hours * 3_600_000);
    Settings operational = made.settings().with(Settings.RULES, RuleSet.OPERATIONAL);
    // Clearances belong to the layout, and no traffic changes them.
    assertEquals(
        List.of(),
        Checks.run(made.withSettings(operational)).findings().stream()
            .filter(finding -> finding.shortfall() == null)
            .toList());
  }

  @Test
  void standsThatCloseEveryNightAreUsedByDay() {
    Scenario sample = Sample.scenario();
    StandRule nightly = StandRule.NONE.withClosures(List.of(new TimeSpan(0, 4 * 3_600_000, true)));
    StandRules rules = StandRules.NONE;
    for (Node stand : sample.layout().stands()) {
      rules = rules.with(stand.id(), nightly);
    }
    Scenario made =
        TrafficGenerator.generate(
            sample.withOperations(sample.operations().withStandRules(rules)),
            TrafficRequest.of(100, 12, 0.5, 1),
            Progress.NONE);

    assertEquals(100, made.flights().size());
    assertEquals(
        List.of(),
        Checks.run(made).findings().stream().filter(one -> one.shortfall() == null).toList());
  }

  @Test
  void followsTheRunwayUse() {
    long noonMs = 12 * 3_600_000;
    RunwayUse use =
        RunwayUse.NONE.withPeriods(
            List.of(
                new RunwayPeriod(0, noonMs, List.of("01R"), List.of("01L"), 0),
                new RunwayPeriod(noonMs, 0, List.of("19R"), List.of("19L", "19R"), 0)));
    Scenario airport = Sample.scenario().withOperations(Operations.NONE.withRunwayUse(use));
    Set<String> used = new HashSet<>();
    for (Flight flight :
        TrafficGenerator.generate(airport, TrafficRequest.of(300, 10, 0.5, 1), Progress.NONE)
            .flights()) {
      String end =
          (flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination())
              .reference();
      assertTrue(use.ends(flight.type(), flight.timeMs()).contains(end), flight::toString);
      used.add(end);
    }
    assertEquals(Set.of("01L", "01R", "19L", "19R"), used);
  }

  @Test
  void runwaysThatAreMereNodesAreUsedAsTheFlightsUseThem() {
    Layout layout =
        Layout.of(
            List.of(
                Node.of("s", NodeKind.STAND, "1", new Point(0, 300)),
                Node.of("j", NodeKind.JUNCTION, "", new Point(0, 200)),
                Node.of("in", NodeKind.RUNWAY, "", new Point(-500, 0)),
                Node.of("out", NodeKind.RUNWAY, "", new Point(500, 0))),
            List.of(
                Edge.of("1", "s", "j", EdgeKind.LEAD_IN),
                Edge.of("2", "in", "j", EdgeKind.TAXIWAY),
                Edge.of("3", "j", "out", EdgeKind.TAXIWAY)));
    List<Flight> given =
        List.of(
            Flight.of("A", FlightType.ARRIVAL, Place.node("in"), Place.stand("1"), 0),
            Flight.of("D", FlightType.DEPARTURE, Place.stand("1"), Place.node("out"), 0));
    Scenario made =
        TrafficGenerator.generate(
            Scenario.of("Nodes", layout, given), TrafficRequest.of(4, 12, 0.5, 1), Progress.NONE);
    assertEquals(
        given.stream()
            .map(one -> List.of(one.origin(), one.destination()))
            .collect(Collectors.toSet()),
        made.flights().stream()
            .map(one -> List.of(one.origin(), one.destination()))
            .collect(Collectors.toSet()));
  }

  @Test
  void theSeedDecides() {
    assertEquals(generate(100, 3, 0.5, 7), generate(100, 3, 0.5, 7));
    assertNotEquals(generate(100, 3, 0.5, 7), generate(100, 3, 0.5, 8));
  }

  @Test
  void anAircraftLeavesItsStandAfterATurnaroundAndBeforeTheNextComes() {
    Map<Place, Flight> parked = new HashMap<>();
    int turnarounds = 0;
    for (Flight flight : generate(600, 16, 0.5, 1).flights()) {
      if (flight.type() == FlightType.ARRIVAL) {
        assertEquals(null, parked.put(flight.destination(), flight));
      } else if (parked.containsKey(flight.origin())) {
        Flight inbound = parked.remove(flight.origin());
        assertEquals(inbound.aircraft(), flight.aircraft());
        assertTrue(flight.timeMs() - inbound.timeMs() >= 35 * 60_000);
        turnarounds++;
      }
    }
    assertTrue(turnarounds > 240, turnarounds + " turnarounds");
  }

  @Test
  void aDayHasPeaksAMixedFleetAndOneFlow() {
    List<Flight> flights = generate(800, 24, 0.5, 1).flights();
    Map<Long, Long> byHour =
        flights.stream()
            .collect(Collectors.groupingBy(f -> f.timeMs() / 3_600_000, Collectors.counting()));
    assertTrue(byHour.get(7L) > 1.4 * byHour.get(10L) && byHour.get(10L) > 4 * byHour.get(2L));
    assertTrue(flights.stream().map(Flight::aircraft).distinct().count() > 10);
    for (Flight flight : flights) {
      boolean lands = flight.type() == FlightType.ARRIVAL;
      assertEquals(
          Place.runway(lands ? "01R" : "01L"), lands ? flight.origin() : flight.destination());
    }
  }

  @Test
  void saysWhenTheStandsAreFull() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> generate(104, 5, 1, 1)).getMessage();
    assertTrue(
        message.matches("The stands cannot hold .* after 103 of 104 .*share of arrivals\\."),
        message);
  }

  @Test
  void saysWhenNoStandConnects() {
    Layout layout = Sample.scenario().layout();
    List<Edge> edges = layout.edges().stream().filter(e -> e.kind() != EdgeKind.LEAD_IN).toList();
    Scenario broken = Sample.scenario().withLayout(layout.withGraph(layout.nodes(), edges));
    TrafficRequest request = TrafficRequest.of(5, 1, 0.5, 1);
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> TrafficGenerator.generate(broken, request, Progress.NONE))
            .getMessage()
            .startsWith("No stand has a route"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.5", "5, 0, 0.5", "5, NaN, 0.5", "5, 1, 50", "5, 1, -0.1"})
  void refusesImpossibleRequests(int movements, double hours, double share) {
    assertThrows(
        IllegalArgumentException.class, () -> TrafficRequest.of(movements, hours, share, 1));
  }
}
