package org.towbar.solver.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.Trajectory;
import org.towbar.solver.PlanVerifier;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

/** What the hand-worked cases of taxiing share. */
final class Taxiing {
  private Taxiing() {}

  /** The sketch with procedures, and with its flights on runway 09 in place of the node R. */
  static Scenario with(Sketch sketch, TaxiProcedures procedures) {
    Scenario scenario = sketch.scenario();
    return scenario
        .withFlights(scenario.flights().stream().map(Taxiing::onRunway).toList())
        .withOperations(scenario.operations().withProcedures(procedures));
  }

  private static Flight onRunway(Flight flight) {
    Place runway = Place.runway("09");
    return flight.withMovement(
        flight.type(),
        flight.type() == FlightType.ARRIVAL ? runway : flight.origin(),
        flight.type() == FlightType.DEPARTURE ? runway : flight.destination());
  }

  /** The nodes that a flight passes, without the cuts in long edges. */
  static String path(Plan plan, int flight) {
    Trajectory route = plan.flights().get(flight).trajectory();
    return IntStream.rangeClosed(0, route.steps())
        .mapToObj(index -> plan.network().vertex(route.vertex(index)).id())
        .filter(id -> !id.contains("~"))
        .collect(Collectors.joining(" "));
  }

  static double endSeconds(Plan plan, int flight) {
    return plan.flights().get(flight).trajectory().endMs() / 1000.0;
  }

  /** The same plan, claiming to have been made under other settings. */
  static Plan claiming(Plan plan, String... settings) {
    Scenario scenario = Scenario.of("", plan.layout(), List.of()).withSettings(plan.settings());
    return changed(plan, Solvers.with(scenario, settings), plan.flights());
  }

  /** The same plan with another route for one flight. */
  static Plan rerouted(Plan plan, int index, Trajectory route) {
    List<PlannedFlight> flights = new ArrayList<>(plan.flights());
    PlannedFlight old = flights.get(index);
    flights.set(
        index,
        new PlannedFlight(
            old.id(),
            old.type(),
            old.aircraft(),
            old.runway(),
            old.readyMs(),
            old.pushbackMs(),
            old.minimumMs(),
            route,
            old.details(),
            old.runwayEnd(),
            old.idealRollMs()));
    return changed(
        plan, Scenario.of("", plan.layout(), List.of()).withSettings(plan.settings()), flights);
  }

  private static Plan changed(Plan plan, Scenario scenario, List<PlannedFlight> flights) {
    return new Plan(
        "",
        "",
        plan.layout(),
        scenario.settings(),
        plan.blocking(),
        plan.network(),
        flights,
        plan.unrouted(),
        plan.warnings(),
        plan.details(),
        plan.operations());
  }

  static void assertRejected(String fault, Plan plan) {
    List<String> faults = PlanVerifier.faults(plan);
    assertTrue(faults.stream().anyMatch(found -> found.contains(fault)), faults.toString());
  }
}
