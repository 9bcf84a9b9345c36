package org.towbar.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
    String ids = all.stream().map(Solver::id).collect(Collectors.joining(", "));
    return all.stream()
        .filter(solver -> solver.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("There is no method " + id + "; choose from " + ids));
  }

  /** Runs with the scenario's own method. */
  Runs own(Scenario scenario) {
    return Runs.of(scenario, find(scenario.settings().get(Settings.METHOD)));
  }

  /** Each of the named methods, or of the paper's if none is named, at-stand and then blocking. */
  List<Runs> variants(Scenario scenario, String ids) {
    List<String> named = Parameter.words(ids);
    return (named.isEmpty()
            ? all.stream().filter(Solver::compared)
            : named.stream().map(this::find))
        .map(solver -> Runs.of(scenario, solver))
        .flatMap(runs -> Arrays.stream(Pushback.values()).map(p -> runs.with(Settings.PUSHBACK, p)))
        .toList();
  }
}
