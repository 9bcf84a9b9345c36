package org.towbar.solver.lp.internal;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.model.Blocking;
import org.towbar.model.Keywords;
import org.towbar.model.LpEngine;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;

/**
 * What lp1 and lp2 share: find conflicts, order them, compute times, and repeat until none is left.
 */
abstract class LpSolver implements Solver {
  private static final int MOST_FLIGHTS_FOR_OJALGO = 200;

  /**
   * Whether, of two aircraft in conflict, the one that started towards the vertex first goes first.
   */
  abstract boolean firstComerWins();

  @Override
  public final Blocking blocking() {
    return Blocking.VERTICES;
  }

  /**
   * Those that only shape the network. The others are not differences of two times on a set path.
   */
  @Override
  public final Set<Rule> rules() {
    return EnumSet.of(
        Rule.WINGSPAN, Rule.TURN_LIMIT, Rule.SLOW_ZONES, Rule.CLASS_SPEEDS, Rule.STANDARD_ROUTES);
  }

  @Override
  public final boolean follows(Rule rule) {
    return rules().contains(rule);
  }

  @Override
  public final boolean compared() {
    return true;
  }

  @Override
  public final Solution solve(Problem problem, Progress progress) {
    LpEngine choice = problem.settings().get(Settings.LP_ENGINE);
    if (choice == LpEngine.AUTO) {
      choice =
          problem.tasks().size() <= MOST_FLIGHTS_FOR_OJALGO ? LpEngine.OJALGO : LpEngine.NETWORK;
    }
    Timetable timetable = new Timetable(problem);
    Orders orders = new Orders(timetable);
    Engine engine =
        choice == LpEngine.OJALGO
            ? new OjAlgoEngine(timetable, orders)
            : new NetworkEngine(timetable, orders);
    ConflictFinder finder =
        new ConflictFinder(timetable, problem.network().vertices().size(), firstComerWins());
    EventSorter sorter = new EventSorter(timetable, orders);
    int rounds = 0;
    int mostConflicts = 1;
    for (List<Order> found = finder.find(progress);
        !found.isEmpty();
        found = finder.find(progress)) {
      rounds++;
      mostConflicts = Math.max(mostConflicts, found.size());
      progress.report(
          Math.min(rounds / (rounds + 3.0), 1 - (double) found.size() / mostConflicts),
          "Ordering conflicts");
      found.forEach(orders::add);
      for (int[] group : orders.takeChangedGroups()) {
        engine.solve(sorter.sort(group, progress), progress);
      }
    }
    Map<String, String> details = new LinkedHashMap<>();
    details.put(Plan.ENGINE, Keywords.of(choice));
    details.put("rounds", Integer.toString(rounds));
    details.put("orders", Integer.toString(orders.count()));
    details.put("cycles", Integer.toString(orders.reversals()));
    return new Solution(timetable.trajectories(), details);
  }
}
