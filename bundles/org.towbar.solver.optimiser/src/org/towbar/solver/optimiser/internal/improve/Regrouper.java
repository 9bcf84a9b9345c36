package org.towbar.solver.optimiser.internal.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.towbar.model.Leg;
import org.towbar.model.Trajectory;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.optimiser.internal.bound.GroupBound;
import org.towbar.solver.qpptw.routing.GiveWay;
import org.towbar.solver.qpptw.routing.Router;
import org.towbar.solver.qpptw.routing.Wish;

/**
 * The move of the neighbourhood search: take out a flight and a few that interact with it, route
 * them again in a random order, and keep that if it is good enough. Not thread-safe.
 */
final class Regrouper {
  private static final int LARGEST_GROUP = 7;

  /** A flight up to this much behind a member counts as in its way: a little over one pushback. */
  private static final long REACH_MS = 240_000;

  private static final double LATE_START_SHARE = 0.35;

  private static final double OTHER_PUSHBACK_SHARE = 0.15;
  private static final double SWERVE_SHARE = 0.5;

  /** How much later than before a flight may arrive when it swerves. */
  private static final long SWERVE_MS = 120_000;

  private static final double FOR_GOOD_SHARE = 0.8;

  private static final int NOBODY = -1;

  private final Router router;
  private final Objective objective;
  private final IntPredicate movable;
  private final long endByMs;
  private final SplittableRandom random;
  private final Map<Integer, Trajectory> unimpeded = new HashMap<>();
  private final BitSet seen = new BitSet();
  private final List<Integer> group = new ArrayList<>();
  private final List<Integer> candidates = new ArrayList<>();

  /** Only movable flights are taken out, and they must be back by {@code endByMs}. */
  Regrouper(
      Router router,
      Objective objective,
      IntPredicate movable,
      long endByMs,
      SplittableRandom random) {
    this.router = router;
    this.objective = objective;
    this.movable = movable;
    this.endByMs = endByMs;
    this.random = random;
  }

  /**
   * Makes one move, and returns the change in cost: 0 if it was undone.
   *
   * @param tolerance by how much the cost may rise
   */
  double move(int seed, double tolerance) {
    gather(seed);
    boolean swerve = group.size() > 1 && random.nextDouble() < SWERVE_SHARE;
    return replace(List.of(), swerve ? random.nextInt(group.size() - 1) : NOBODY, tolerance);
  }

  /**
   * As {@link #move}, but gives a group the routes that are best for it alone, and fits others in.
   */
  double adopt(GroupBound solved, double tolerance) {
    group.clear();
    group.addAll(solved.tasks());
    Set<Integer> displaced = new LinkedHashSet<>();
    for (int i = 0; i < group.size(); i++) {
      router.rivals(group.get(i), solved.routes().get(i), 0, displaced::add);
    }
    group.forEach(displaced::remove);
    displaced.forEach(
        task -> group.add(random.nextInt(solved.tasks().size(), group.size() + 1), task));
    boolean fits =
        group.stream().allMatch(movable::test)
            && solved.routes().stream().allMatch(route -> route.endMs() <= endByMs);
    return fits ? replace(solved.routes(), NOBODY, tolerance) : 0;
  }

  /**
   * Routes the group again, in its order.
   *
   * @param given the routes for its first members
   * @param swerver the place of a member that must keep off a vertex that it used. Routing in any
   *     order makes one of two flights give way entirely; this lets both give a little.
   */
  private double replace(List<Trajectory> given, int swerver, double tolerance) {
    List<Trajectory> before = new ArrayList<>(group.size());
    double oldCost = 0;
    for (int task : group) {
      before.add(router.route(task));
      oldCost += objective.cost(task, router.route(task));
      router.cancel(task);
    }
    double newCost = 0;

    for (int done = 0; done < group.size(); done++) {
      int task = group.get(done);
      long deadlineMs =
          Math.min(endByMs, objective.deadlineMs(task, oldCost + tolerance - newCost));
      Trajectory old = before.get(done);
      GiveWay giveWay =
          done == swerver
              ? giveWay(old, group.get(random.nextInt(done + 1, group.size())))
              : GiveWay.NOWHERE;
      Trajectory route =
          done < given.size()
              ? given.get(done)
              : router.find(
                  task,
                  new Wish(
                      done == swerver ? Math.min(deadlineMs, old.endMs() + SWERVE_MS) : deadlineMs,
                      random.nextDouble() < LATE_START_SHARE,
                      giveWay,
                      opening(old)));
      newCost += route == null ? 0 : objective.cost(task, route);
      if (route == null || newCost > oldCost + tolerance) {
        restore(before, done);
        return 0;
      }
      router.book(task, route);
    }
    return newCost - oldCost;
  }

  /**
   * Sometimes makes a flight try one of its pushbacks, since a slower one may let a neighbour out.
   */
  private int opening(Trajectory old) {
    return old.has(Leg.Kind.PUSH) && random.nextDouble() < OTHER_PUSHBACK_SHARE
        ? random.nextInt(Integer.MAX_VALUE)
        : -1;
  }

  /** Keeps a route off one vertex that another flight wants: until that has passed, or for good. */
  private GiveWay giveWay(Trajectory route, int other) {
    Trajectory wanted = unimpeded(other);
    for (int draw = 0; draw < wanted.steps(); draw++) {
      int step = random.nextInt(wanted.steps());
      int vertex = wanted.vertex(step + 1);
      for (int i = 1; i <= route.steps(); i++) {
        if (route.vertex(i) == vertex
            && Math.abs(route.timeMs(i) - wanted.timeMs(step + 1)) < REACH_MS) {
          return new GiveWay(
              vertex,
              random.nextDouble() < FOR_GOOD_SHARE
                  ? Router.NO_DEADLINE
                  : wanted.timeMs(Math.min(wanted.steps(), step + 2)));
        }
      }
    }
    return new GiveWay(route.vertex(random.nextInt(route.steps())), Router.NO_DEADLINE);
  }

  private Trajectory unimpeded(int task) {
    return unimpeded.computeIfAbsent(task, router::unimpeded);
  }

  private void restore(List<Trajectory> before, int rebooked) {
    group.subList(0, rebooked).forEach(router::cancel);
    for (int i = 0; i < group.size(); i++) {
      router.book(group.get(i), before.get(i));
    }
  }

  /** Grows the group by flights that stand in the way of a member, and shuffles it as it grows. */
  private void gather(int seed) {
    group.clear();
    group.add(seed);
    int wanted = random.nextInt(2, LARGEST_GROUP + 1);
    for (int attempt = 0; attempt < 2 * wanted && group.size() < wanted; attempt++) {
      int member = group.get(random.nextInt(group.size()));
      Trajectory ideal = unimpeded(member);
      double lateness = random.nextDouble();
      long lateMs =
          (long)
              (lateness * lateness * (objective.delayMs(member, router.route(member)) + REACH_MS));
      candidates.clear();
      seen.clear();
      group.forEach(seen::set);
      router.rivals(member, ideal, lateMs, this::offer);
      for (Precedence precedence : router.precedences().before(member)) {
        if (router.isBooked(precedence.first())
            && precedence.releasedMs(router.route(precedence.first())) > ideal.startMs()) {
          offer(precedence.first());
        }
      }
      if (!candidates.isEmpty()) {
        group.add(
            random.nextInt(group.size() + 1), candidates.get(random.nextInt(candidates.size())));
      }
    }
  }

  private void offer(int task) {
    if (!seen.get(task)) {
      seen.set(task);
      if (movable.test(task)) {
        candidates.add(task);
      }
    }
  }
}
