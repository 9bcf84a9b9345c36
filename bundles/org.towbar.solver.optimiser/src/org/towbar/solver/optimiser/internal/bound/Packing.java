package org.towbar.solver.optimiser.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Adds up the bounds of groups that overlap. Each group gets a share from 0 to 1, and the shares of
 * the groups that hold any one flight add up to at most 1; then the shares of the bounds add up to
 * a bound. An LP finds the best shares.
 */
final class Packing {
  /** Beyond this many groups the LP would take longer than it is worth. */
  private static final int LARGEST_LP = 400;

  static {
    // ojAlgo otherwise prints a note on hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Packing() {}

  /**
   * A bound for all the groups together, by the LP if allowed, and no worse than a greedy choice.
   */
  static long boundMs(List<GroupBound> groups, boolean useLp) {
    long greedyMs = greedyMs(groups);
    boolean simple = groups.size() < 3 || groups.size() > LARGEST_LP;
    return simple || !useLp ? greedyMs : Math.max(greedyMs, sharedMs(groups));
  }

  private static long greedyMs(List<GroupBound> groups) {
    List<GroupBound> sorted = new ArrayList<>(groups);
    sorted.sort(
        Comparator.comparingDouble(group -> -(double) group.delayMs() / group.tasks().size()));
    Set<Integer> used = new HashSet<>();
    long sumMs = 0;
    for (GroupBound group : sorted) {
      if (group.tasks().stream().noneMatch(used::contains)) {
        used.addAll(group.tasks());
        sumMs += group.delayMs();
      }
    }
    return Math.max(sumMs, groups.stream().mapToLong(GroupBound::delayMs).max().orElse(0));
  }

  private static long sharedMs(List<GroupBound> groups) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Map<Integer, Expression> limits = new HashMap<>();
    for (GroupBound group : groups) {
      Variable share = model.addVariable().lower(0).weight(group.delayMs());
      group
          .tasks()
          .forEach(
              task ->
                  limits
                      .computeIfAbsent(task, key -> model.addExpression().upper(1))
                      .set(share, 1));
    }
    Optimisation.Result result = model.maximise();
    // The shares are checked here, so that the bound does not rest on the LP solver's tolerances.
    Map<Integer, Double> loads = new HashMap<>();
    double sumMs = 0;
    for (int i = 0; result.getState().isFeasible() && i < groups.size(); i++) {
      double share = Math.max(0, result.doubleValue(i));
      groups.get(i).tasks().forEach(task -> loads.merge(task, share, Double::sum));
      sumMs += share * groups.get(i).delayMs();
    }
    // Delays are whole milliseconds, so a bound may be rounded to the nearest.
    return Math.round(sumMs / loads.values().stream().reduce(1.0, Math::max));
  }
}
