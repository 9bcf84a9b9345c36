package org.towbar.solver.optimiser.internal.improve;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.towbar.model.Leg;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.optimiser.internal.bound.GroupBound;
import org.towbar.solver.qpptw.routing.Router;

/**
 * Improves one stretch by simulated annealing. It accepts some worse plans at first, so as to get
 * out of a dead end, and returns the best that it saw.
 */
final class Annealer {
  private static final double HOTTEST_MS = 20_000;
  private static final double ADOPTION_SHARE = 0.1;

  /** How often a move starts from any flight, for one that the moves have newly delayed. */
  private static final double ANY_SEED_SHARE = 0.3;

  /**
   * Landings come at much the same spacing in any order, so moves that start from one seldom gain.
   */
  private static final double LANDING_SEED_SHARE = 0.15;

  private static final int SEED_DRAWS = 20;

  private final Router router;
  private final Objective objective;
  private final Advice advice;
  private final Stretch stretch;
  private final SplittableRandom random;

  /** The router must be empty, and is left so. */
  Annealer(Router router, Objective objective, Advice advice, Stretch stretch, long seed) {
    this.router = router;
    this.objective = objective;
    this.advice = advice;
    this.stretch = stretch;
    random = new SplittableRandom(seed);
  }

  /** The best routes found for the stretch's movable flights, in their order. */
  List<Trajectory> improve(List<Trajectory> routes, long moves, BooleanSupplier stop) {
    List<Integer> all =
        Stream.concat(stretch.fixed().stream(), stretch.movable().stream()).toList();
    all.forEach(task -> router.book(task, routes.get(task)));
    BitSet movable = new BitSet();
    stretch.movable().forEach(movable::set);
    router.agreeOn(
        precedence ->
            movable.get(precedence.first()) && movable.get(precedence.second())
                ? OptionalLong.empty()
                : OptionalLong.of(handoverMs(precedence, routes)));
    Regrouper regrouper = new Regrouper(router, objective, movable::get, stretch.endByMs(), random);
    List<Trajectory> best = current();
    double hottestMs = HOTTEST_MS * Math.pow(2, random.nextDouble(-2, 1));
    double aboveBest = 0;
    for (long move = 0; move < moves && !stop.getAsBoolean(); move++) {
      double temperatureMs = hottestMs * Math.max(0, 1 - 1.2 * move / moves);
      double tolerance = -temperatureMs * Math.log(1 - random.nextDouble());
      int seed =
          pickDelayed(random.nextDouble() < ANY_SEED_SHARE ? stretch.movable() : stretch.seeds());
      List<GroupBound> solved = advice.solvedWith(seed);
      double change =
          !solved.isEmpty() && random.nextDouble() < ADOPTION_SHARE
              ? regrouper.adopt(solved.get(random.nextInt(solved.size())), tolerance)
              : regrouper.move(seed, tolerance);
      aboveBest += change;
      if (change < 0 && aboveBest <= 0) {
        best = current();
        aboveBest = 0;
      }
    }
    all.forEach(router::cancel);
    return best;
  }

  /**
   * A time that two flights in different stretches can both keep to, whatever the other does. The
   * first gets all the slack that the second has no use for.
   */
  private long handoverMs(Precedence precedence, List<Trajectory> routes) {
    Task second = router.problem().tasks().get(precedence.second());
    long idealMs = precedence.neededMs(second, router.unimpeded(precedence.second()));
    return Math.max(
        precedence.releasedMs(routes.get(precedence.first())),
        Math.min(idealMs, precedence.neededMs(second, routes.get(precedence.second()))));
  }

  private List<Trajectory> current() {
    return stretch.movable().stream().map(router::route).toList();
  }

  private int pickDelayed(List<Integer> among) {
    int task = 0;
    for (int draw = 0; draw < SEED_DRAWS; draw++) {
      task = among.get(random.nextInt(among.size()));
      Trajectory route = router.route(task);
      if (objective.delayMs(task, route) > 0
          && (!route.has(Leg.Kind.LANDING) || random.nextDouble() < LANDING_SEED_SHARE)) {
        break;
      }
    }
    return task;
  }
}
