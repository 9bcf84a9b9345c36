package org.towbar.solver.installed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.plugins.Plugins;
import org.towbar.plugins.Services;
import org.towbar.solver.Solver;

/** The installed solvers, without any whose plug-in fails even to describe it. */
public final class InstalledSolvers {
  private InstalledSolvers() {}

  public static List<Solver> working() {
    return Services.all(Solver.class).stream().filter(solver -> fault(solver).isEmpty()).toList();
  }

  /** The working solver that the settings ask for. */
  public static Solver of(Settings settings) {
    return find(working(), settings.get(Settings.METHOD));
  }

  /** Finds a solver by its id in any letter case, or throws a message for the user. */
  public static Solver find(List<Solver> solvers, String id) {
    for (Solver solver : solvers) {
      if (solver.id().equalsIgnoreCase(id)) {
        return solver;
      }
    }
    List<String> sentences = new ArrayList<>(List.of("There is no method \"" + id + "\""));
    sentences.add("Installed are " + String.join(", ", solvers.stream().map(Solver::id).toList()));
    sentences.addAll(Plugins.problems());
    throw new IllegalArgumentException(String.join(". ", sentences));
  }

  /** Towbar's settings, and then those of each working solver. */
  public static List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(Settings.all());
    working().forEach(solver -> settings.addAll(solver.settings()));
    return settings;
  }

  /** A sentence for each solver that is left out. */
  public static List<String> problems() {
    return Services.all(Solver.class).stream().flatMap(solver -> fault(solver).stream()).toList();
  }

  private static Optional<String> fault(Solver solver) {
    try {
      Stream.of(solver.id(), solver.label(), solver.rules(), solver.compared())
          .forEach(Objects::requireNonNull);
      for (Setting<?> setting : solver.settings()) {
        if (!setting.key().startsWith(solver.id() + ".")) {
          throw new IllegalArgumentException(
              "the key " + setting + " must start with " + solver.id() + ".");
        }
      }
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
