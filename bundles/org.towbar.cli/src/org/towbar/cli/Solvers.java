package org.towbar.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.plugins.Plugins;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;

/** The installed solvers. */
final class Solvers {
  private Solvers() {}

  /** Those that can say what they are. One that cannot is named in a warning. */
  static List<Solver> installed(Terminal terminal) {
    InstalledSolvers.problems().forEach(terminal::warn);
    return InstalledSolvers.working();
  }

  /** The solver that the scenario's settings ask for. */
  static Solver of(Scenario scenario, Terminal terminal) {
    String id = scenario.settings().get(Settings.METHOD);
    List<Solver> solvers = installed(terminal);
    for (Solver solver : solvers) {
      if (solver.id().equalsIgnoreCase(id)) {
        return solver;
      }
    }
    throw new IllegalArgumentException(
        "There is no method \""
            + id
            + "\". Installed are "
            + solvers.stream().map(Solver::id).collect(Collectors.joining(", "))
            + Plugins.problems().stream()
                .map(problem -> ". " + problem)
                .collect(Collectors.joining()));
  }
}
