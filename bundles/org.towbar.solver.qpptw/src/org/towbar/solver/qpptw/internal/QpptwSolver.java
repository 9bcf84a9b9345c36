package org.towbar.solver.qpptw.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.Blocking;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.qpptw.internal.improve.RunwayClearer;
import org.towbar.solver.qpptw.internal.improve.Tidier;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * Method 1: routes the flights one at a time, each to the earliest arrival that those before it
 * allow.
 */
@Component(
    service = Solver.class,
    property = {"id=qpptw", "service.ranking:Integer=40"})
public final class QpptwSolver implements Solver {

  private static final int FLIGHTS_PER_REPORT = 256;

  @Override
  public String id() {
    return "qpptw";
  }

  @Override
  public String label() {
    return "Quickest path with time windows";
  }

  @Override
  public Blocking blocking() {
    return Blocking.EDGES;
  }

  @Override
  public Set<Rule> rules() {
    return EnumSet.allOf(Rule.class);
  }

  @Override
  public boolean compared() {
    return true;
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    return Solution.of(route(problem, progress).routes());
  }

  /** A router in which every task is booked. */
  static Router route(Problem problem, Progress progress) {
    Router router = new Router(problem);
    if (problem.settings().follows(Rule.VACATE_RUNWAY)) {
      bookAll(router, progress.part(0, 0.3));
      RunwayClearer.clear(router, progress.part(0.3, 1));
      Tidier.tidy(router, progress);
    } else {
      bookAll(router, progress);
    }
    return router;
  }

  private static void bookAll(Router router, Progress progress) {
    List<Integer> order = router.problem().order();
    for (int done = 0; done < order.size(); done++) {
      progress.checkCancelled();
      if (done % FLIGHTS_PER_REPORT == 0) {
        progress.report((double) done / order.size(), "Routing flights");
      }
      book(router, order.get(done));
    }
  }

  private static void book(Router router, int task) {
    if (!router.isBooked(task)) {
      OptionalInt leaver = router.standOrder().leaverBefore(task);
      if (leaver.isPresent()) {
        book(router, leaver.getAsInt());
      }
      router.bookBest(task);
    }
  }
}
