package org.towbar.study;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.towbar.solver.Task;

/**
 * How real days differ from the schedule.
 *
 * @param readySpreadMs ready times are normal with this deviation, cut off at three times it
 * @param pushbackSpread pushbacks keep their mean and are log-normal, with this relative deviation
 */
record Variation(long seed, double readySpreadMs, double pushbackSpread) {
  private static final double CUT_OFF = 3;

  List<Task> apply(List<Task> tasks, int replication) {
    double sigma = Math.sqrt(Math.log1p(pushbackSpread * pushbackSpread));
    List<Task> varied = new ArrayList<>(tasks.size());
    for (Task task : tasks) {
      SplittableRandom random = Draws.of(seed, replication, task.id());
      long shiftMs = Math.round(normal(random) * readySpreadMs);
      double factor = StrictMath.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
      varied.add(task.withTimes(task.readyMs() + shiftMs, Math.round(task.pushbackMs() * factor)));
    }
    return varied;
  }

  private static double normal(SplittableRandom random) {
    double value = random.nextGaussian();
    return Math.abs(value) <= CUT_OFF ? value : normal(random);
  }
}
