package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.solver.testing.Plans.runwayMs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;
import org.towbar.solver.testing.Solvers;

/** How the schedule shares the {@link Aerodrome}'s runway, and what routing does to keep to it. */
class RunwayScheduleTest {
  private static String order(Plan plan) {
    return IntStream.rangeClosed(1, plan.flights().size())
        .boxed()
        .sorted(Comparator.comparingLong(flight -> runwayMs(plan, flight)))
        .map(flight -> plan.flights().get(flight - 1).type() == FlightType.ARRIVAL ? "A" : "D")
        .collect(Collectors.joining());
  }

  @Test
  void twoStandingQueuesTakeTurns() {
    Aerodrome airport = new Aerodrome();
    airport
        .sketch()
        .changeEdge("R0-R700", edge -> edge.closures(List.of(new TimeSpan(0, 1_500_000))));
    for (int i = 0; i < 6; i++) {
      airport
          .departure("S" + (1 + i), "09", 10 * i, "A320")
          .arrival("09", "S" + (7 + i), 400 + 10 * i, "A320");
    }
    assertEquals(
        "ADADADADADAD", order(Solvers.plan("qpptw", airport.scenario(), "pushback=at-stand")));
    assertEquals(
        "AAAAAADDDDDD",
        order(Solvers.plan("qpptw", airport.scenario(), "pushback=at-stand", "gap.most=0")));
  }

  @Test
  void aLandingWithAQueueBehindItTakesTheQuickerExit() {
    // The stand lies by the last exit, and the taxiway to it from the others is long.
    Aerodrome airport = new Aerodrome().arrival("09", "Sx", 420, "A320");
    airport
        .sketch()
        .node("Sx", 3000, 260)
        .path("t3000 Sx")
        .changeEdge("t2400-t3000", edge -> edge.lengthMetres(1300.0));
    assertEquals("R3000", Plans.runwayNode(Solvers.plan("qpptw", airport.scenario()), 1));
    IntStream.rangeClosed(1, 10).forEach(i -> airport.departure("S" + i, "09", 50, "A320"));
    assertEquals(
        "R1700",
        Plans.runwayNode(Solvers.plan("qpptw", airport.scenario(), "pushback=at-stand"), 1));
  }

  @Test
  void aFlightGoesAnotherWaySoThatAPushbackCanMakeItsTime() {
    Aerodrome airport =
        new Aerodrome().departure("S12", "09", 0, "B77W").departure("S2", "09", 240, "B77W");
    Plan blocked = Solvers.plan("qpptw", airport.scenario());
    assertTrue(runwayMs(blocked, 2) - runwayMs(blocked, 1) > 240_000);
    airport.sketch().node("p", 600, 140).node("q", 60, 140).path("t700 p q R0");
    airport.sketch().changeEdge("p-q", edge -> edge.lengthMetres(750.0));
    Plan repaired = Solvers.plan("qpptw", airport.scenario());
    assertEquals(60_000, Math.abs(runwayMs(repaired, 2) - runwayMs(repaired, 1)));
    assertTrue(
        repaired.flights().get(0).delayMs() > 0 && repaired.flights().get(0).delayMs() <= 45_000);
  }

  @Test
  void aFrozenScheduleOffersNoEarlierTime() {
    Scenario scenario =
        new Aerodrome().arrival("09", "S1", 0, "B77W").arrival("09", "S2", 0, "A320").scenario();
    Problem problem = Airfield.of(scenario).problem(scenario.flights(), Progress.NONE);
    Separations separations = new Separations(problem);
    RunwaySchedule schedule = new RunwaySchedule(problem, separations);
    RunwayMovement medium = separations.movement(problem.tasks().get(1));
    schedule.add(new RunwayTime(0, separations.movement(problem.tasks().get(0)), 500_000));
    assertEquals(0, schedule.nextMs(medium, 0));
    schedule.freeze(medium.end(), 400_000);
    assertEquals(400_000, schedule.nextMs(medium, 0));
    schedule.freeze(medium.end(), 430_000);
    assertEquals(633_333, schedule.nextMs(medium, 0));
  }

  @Test
  void aSolversOwnOrderDecidesAmongTheDeparturesThatWait() {
    Aerodrome airport = new Aerodrome();
    airport
        .sketch()
        .changeEdge("R0-R700", edge -> edge.closures(List.of(new TimeSpan(0, 1_500_000))));
    Scenario scenario =
        airport.departure("S1", "09", 0, "A320").departure("S2", "09", 100, "A320").scenario();
    Problem problem =
        Airfield.of(scenario)
            .problem(scenario.flights(), Progress.NONE)
            .withPriority(Comparator.comparingLong(task -> -task.readyMs()));
    Plan plan = Planner.plan(scenario, problem, Solvers.named("qpptw"), Progress.NONE);
    assertEquals(List.of(1_560_000L, 1_500_000L), List.of(runwayMs(plan, 1), runwayMs(plan, 2)));
  }
}
