package org.towbar.study;

import java.util.Arrays;
import java.util.List;
import org.towbar.model.Pushback;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;

/** The solvers that a study may use. */
record Methods(List<Solver> all) {
  static Methods installed() {
    return new Methods(InstalledSolvers.working());
  }

  Solver find(String id) {
    return InstalledSolvers.find(all, id);
  }

  /** Runs with the scenario's own method. */
  VariantRuns own(Scenario scenario) {
    return VariantRuns.of(scenario, find(scenario.settings().get(Settings.METHOD)));
  }

  /** Each of the named methods, or of the paper's if none is named, at-stand and then blocking. */
  List<VariantRuns> variants(Scenario scenario, String ids) {
    List<String> named = Parameter.words(ids);
    return (named.isEmpty()
            ? all.stream().filter(Solver::compared)
            : named.stream().map(this::find))
        .map(solver -> VariantRuns.of(scenario, solver))
        .flatMap(runs -> Arrays.stream(Pushback.values()).map(p -> runs.with(Settings.PUSHBACK, p)))
        .toList();
  }
}
