package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Blocking;
import org.towbar.model.Leg;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;
import org.towbar.solver.PlanVerifier;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.RouteBook;
import org.towbar.solver.RouteBooks;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;

/** A solver that knows only the exported API follows every rule. */
class RouteBookTest {
  private static final RouteBooks BOOKS = new QpptwRouteBooks();

  private static Plan plan(Scenario scenario, BiConsumer<Problem, RouteBook> booking) {
    return Planner.plan(
        scenario,
        new Solver() {
          @Override
          public String id() {
            return "by-hand";
          }

          @Override
          public String label() {
            return id();
          }

          @Override
          public Blocking blocking() {
            return Blocking.EDGES;
          }

          @Override
          public boolean follows(Rule rule) {
            return true;
          }

          @Override
          public Solution solve(Problem problem, Progress progress) {
            RouteBook book = BOOKS.open(problem);
            booking.accept(problem, book);
            return book.solution();
          }
        },
        Progress.NONE);
  }

  private static void book(RouteBook book, int task, Set<Integer> booked) {
    if (booked.add(task)) {
      book.waitsFor(task).forEach(first -> book(book, first, booked));
      assertTrue(book.book(task, book.best(task, Long.MIN_VALUE).orElseThrow()));
    }
  }

  @Test
  void anyOrderGivesALegalPlan() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Plan plan =
          plan(
              Aerodrome.busy(seed),
              (problem, book) -> {
                List<Integer> order = new ArrayList<>(problem.order());
                Collections.shuffle(order, random);
                Set<Integer> booked = new HashSet<>();
                order.forEach(task -> book(book, task, booked));
              });
      assertEquals(List.of(), PlanVerifier.faults(plan), "seed " + seed);
      assertFalse(Plans.warningCodes(plan).contains(Warning.RULE_NOT_FOLLOWED));
    }
  }

  @Test
  void aRouteThatIsTooCloseOnTheRunwayIsRefused() {
    Plan plan =
        plan(
            new Aerodrome()
                .arrival("09", "S1", 0, "A320")
                .arrival("09", "S12", 75, "A320")
                .scenario(),
            (problem, book) -> {
              assertTrue(book.book(0, problem.unimpeded(problem.tasks().get(0))));
              assertFalse(book.book(1, problem.unimpeded(problem.tasks().get(1))));
              assertThrows(IllegalStateException.class, book::solution);
              assertTrue(book.book(1, book.best(1, 100_000).orElseThrow()));
            });
    assertEquals(100_000, Plans.runwayMs(plan, 2));
  }

  private static Trajectory serviced(Trajectory route, int step, long ms) {
    return route
        .withService(step, ms)
        .withTimes(
            IntStream.rangeClosed(0, route.steps())
                .mapToLong(i -> route.timeMs(i) + (i < step ? 0 : ms))
                .toArray());
  }

  @Test
  void aServiceOnTheWayIsALegThatIsTimedVerifiedAndSaved(@TempDir Path folder) throws IOException {
    Plan plan =
        plan(
            new Aerodrome().departure("S12", "09", 0, "A320").scenario(),
            (problem, book) ->
                assertTrue(
                    book.book(0, serviced(problem.unimpeded(problem.tasks().get(0)), 8, 600_000))));
    Trajectory route = plan.flights().get(0).trajectory();
    assertEquals(
        List.of(Leg.Kind.PUSH, Leg.Kind.TAXI, Leg.Kind.SERVICE, Leg.Kind.TAXI),
        route.legs().stream().map(Leg::kind).toList());
    assertEquals(List.of(0L, 600_000L), List.of(route.startMs(), plan.flights().get(0).delayMs()));
    assertTrue(Plans.faultsIfLater(plan, 1, 8, -1000).contains("is too fast"));
    Documents.export(plan, folder.resolve("plan.json"));
    assertEquals(
        route,
        Documents.openPlan(Input.of(folder.resolve("plan.json"))).flights().get(0).trajectory());
  }
}
