package org.towbar.solver.optimiser.internal.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.qpptw.routing.SoloRouter;
import org.towbar.solver.qpptw.routing.SoloRouter.Ban;
import org.towbar.solver.runway.Separations;

/**
 * Solves a few flights exactly, as if they had the airport to themselves, by conflict-based search.
 *
 * <p>Each flight takes its quickest route. Where two clash, the search branches on which of them
 * gives way, and goes on from the branch with the least delay. That delay never falls and never
 * exceeds the optimum, so it is a lower bound wherever the search is stopped. Not thread-safe.
 */
final class ConflictSearch {
  private final Problem problem;
  private final Separations separations;
  private final SoloRouter router;
  private int searches;

  private record Branch(long delayMs, int depth, List<Trajectory> routes, List<List<Ban>> bans) {}

  ConflictSearch(Problem problem, Separations separations) {
    this.problem = problem;
    this.separations = separations;
    router = new SoloRouter(problem);
  }

  GroupBound solve(List<Integer> tasks, int mostSearches, BooleanSupplier stop) {
    List<Trajectory> alone = tasks.stream().map(task -> router.quickest(task, List.of())).toList();
    long delayMs =
        IntStream.range(0, tasks.size())
            .mapToLong(i -> alone.get(i).endMs() - problem.tasks().get(tasks.get(i)).idealEndMs())
            .sum();
    PriorityQueue<Branch> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Branch::delayMs).thenComparingInt(branch -> -branch.depth()));
    open.add(new Branch(delayMs, 0, alone, Collections.nCopies(tasks.size(), List.of())));
    searches = 0;
    while (searches < mostSearches && !stop.getAsBoolean()) {
      Branch best = open.remove();
      List<Branch> halves = split(tasks, best);
      if (halves.isEmpty()) {
        return new GroupBound(tasks, best.delayMs(), best.routes());
      }
      open.addAll(halves);
    }
    return new GroupBound(tasks, open.element().delayMs(), List.of());
  }

  /**
   * Branches on the pair whose clash is dearest to settle either way, which keeps the tree small.
   */
  private List<Branch> split(List<Integer> tasks, Branch branch) {
    List<Branch> dearest = List.of();
    long dearestMs = -1;
    for (int second = 1; second < tasks.size(); second++) {
      for (int first = 0; first < second; first++) {
        Optional<Clash> clash =
            Clash.between(
                problem,
                separations,
                tasks.get(first),
                branch.routes().get(first),
                tasks.get(second),
                branch.routes().get(second));
        if (clash.isPresent()) {
          Branch one = giveWay(tasks, branch, first, clash.get().onFirst());
          Branch other = giveWay(tasks, branch, second, clash.get().onSecond());
          if (Math.min(one.delayMs(), other.delayMs()) > dearestMs) {
            dearestMs = Math.min(one.delayMs(), other.delayMs());
            dearest = List.of(one, other);
          }
        }
      }
    }
    return dearest;
  }

  private Branch giveWay(List<Integer> tasks, Branch branch, int member, Ban ban) {
    List<Ban> own = new ArrayList<>(branch.bans().get(member));
    own.add(ban);
    searches++;
    List<List<Ban>> bans = new ArrayList<>(branch.bans());
    bans.set(member, own);
    List<Trajectory> routes = new ArrayList<>(branch.routes());
    Trajectory old = routes.set(member, router.quickest(tasks.get(member), own));
    return new Branch(
        branch.delayMs() + routes.get(member).endMs() - old.endMs(),
        branch.depth() + 1,
        routes,
        bans);
  }
}
