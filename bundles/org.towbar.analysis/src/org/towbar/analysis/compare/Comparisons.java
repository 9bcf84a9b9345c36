package org.towbar.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Pushback;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.PlanningException;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;

/** Runs the paper's comparison. */
public final class Comparisons {
  private Comparisons() {}

  /**
   * Plans the scenario with each solver that takes part in the comparison, under both models of
   * pushback, and blocks until done. A solver that fails is left out and named in the result.
   *
   * @throws CancellationException if it was cancelled
   * @throws PlanningException if every solver failed
   */
  public static Comparison run(Scenario scenario, List<Solver> solvers, Progress progress) {
    List<Solver> compared = solvers.stream().filter(Solver::compared).toList();
    List<PushbackEffect> effects = new ArrayList<>();
    List<PlanningException> failures = new ArrayList<>();
    Airfield airfield = Airfield.of(scenario);
    for (int i = 0; i < compared.size(); i++) {
      Solver solver = compared.get(i);
      Progress part = progress.part((double) i / compared.size(), (i + 1.0) / compared.size());
      airfield = airfield.withSettings(Planner.settingsFor(solver, scenario.settings()));
      try {
        effects.add(
            PushbackEffect.of(
                variant(scenario, airfield, solver, Pushback.AT_STAND, part.part(0, 0.5)),
                variant(scenario, airfield, solver, Pushback.BLOCKING, part.part(0.5, 1))));
      } catch (PlanningException e) {
        failures.add(e);
      }
    }
    if (effects.isEmpty() && !failures.isEmpty()) {
      throw failures.get(0);
    }
    return new Comparison(effects, failures.stream().map(PlanningException::getMessage).toList());
  }

  private static Variant variant(
      Scenario scenario, Airfield airfield, Solver solver, Pushback pushback, Progress progress) {
    String name = solver.id() + " " + Keywords.of(pushback);
    Progress named =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }

          @Override
          public void report(double fraction, String message) {
            progress.report(fraction, name + ": " + message);
          }
        };
    progress.report(0, name);
    progress.checkCancelled();
    Plan plan =
        Planner.plan(
            scenario.withSettings(scenario.settings().with(Settings.PUSHBACK, pushback)),
            airfield,
            solver,
            named);
    // A solver may answer a cancellation with an unfinished plan, which must not be compared.
    progress.checkCancelled();
    progress.report(1, name);
    return Variant.of(solver.label(), plan);
  }
}
