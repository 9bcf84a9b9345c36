package org.towbar.solver.installed;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.plugins.Services;
import org.towbar.solver.Solver;

/** The installed solvers, without any whose plug-in fails even to describe it. */
public final class InstalledSolvers {
  private InstalledSolvers() {}

  public static List<Solver> working() {
    return Services.all(Solver.class).stream().filter(solver -> fault(solver).isEmpty()).toList();
  }

  /** A sentence for each solver that is left out. */
  public static List<String> problems() {
    return Services.all(Solver.class).stream().flatMap(solver -> fault(solver).stream()).toList();
  }

  private static Optional<String> fault(Solver solver) {
    try {
      Stream.of(solver.id(), solver.label(), solver.rules(), solver.compared())
          .forEach(Objects::requireNonNull);
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(
          "Plug-in "
              + Services.providerOf(solver)
              + " has a solver that fails to describe itself: "
              + e);
    }
  }
}
