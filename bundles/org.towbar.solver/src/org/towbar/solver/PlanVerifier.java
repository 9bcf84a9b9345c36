package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.towbar.model.Plan;
import org.towbar.solver.internal.verify.Conflicts;
import org.towbar.solver.internal.verify.LegalRoutes;
import org.towbar.solver.internal.verify.OperatingRules;
import org.towbar.solver.internal.verify.StandBreaches;

/**
 * Checks that a plan is legal: its routes exist, its times are possible, no two aircraft conflict,
 * and it keeps the operating rules that its settings name.
 *
 * <p>It reads nothing but the plan and uses none of the solvers' code, so that a fault there cannot
 * hide itself here. It does not ask whether the plan is a good one.
 */
public final class PlanVerifier {
  private static final int MOST_FAULTS = 100;

  private PlanVerifier() {}

  /** What is wrong with the plan, in up to a hundred sentences; none if it is legal. */
  public static List<String> faults(Plan plan) {
    List<String> found = new ArrayList<>();
    Consumer<String> faults =
        fault -> {
          if (found.size() < MOST_FAULTS) {
            found.add(fault);
          }
        };
    new LegalRoutes(plan, faults).check();
    if (found.isEmpty()) {
      new Conflicts(plan, faults).check();
      new OperatingRules(plan, faults).check();
      StandBreaches.check(plan, faults);
    }
    return found;
  }
}
