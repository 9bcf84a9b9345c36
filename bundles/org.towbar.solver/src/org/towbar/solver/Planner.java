package org.towbar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;
import org.towbar.solver.internal.verify.StandBreaches;

/**
 * Runs a solver and verifies what it returns. This is the only way in which plans are made.
 *
 * <p>Each method blocks until done. It throws a {@link CancellationException} if it was cancelled
 * and the solver had no plan to give, a {@link PlanningException} if the solver failed, and an
 * {@link IllegalArgumentException} with a message for the user if the layout exceeds the limits.
 */
public final class Planner {
  private Planner() {}

  public static Plan plan(Scenario scenario, Solver solver, Progress progress) {
    Airfield airfield =
        Airfield.of(
            scenario.layout(), settingsFor(solver, scenario.settings()), scenario.operations());
    return plan(scenario, airfield, solver, progress);
  }

  /** Plans with the distances that an earlier run has left in an airfield of the same layout. */
  public static Plan plan(Scenario scenario, Airfield known, Solver solver, Progress progress) {
    if (!known.layout().equals(scenario.layout())) {
      throw new IllegalArgumentException("The airfield is of another layout");
    }
    Airfield airfield =
        known
            .withSettings(settingsFor(solver, scenario.settings()))
            .withOperations(scenario.operations());
    return plan(scenario, airfield.problem(scenario.flights(), progress), solver, progress);
  }

  /**
   * Plans a problem that was made from the scenario under {@link #settingsFor} and perhaps varied.
   * This saves finding the flights' places again for each of many runs.
   */
  public static Plan plan(Scenario scenario, Problem problem, Solver solver, Progress progress) {
    Solution solution = solve(problem, solver, progress);
    List<PlannedFlight> flights = flights(problem, solution, solver);
    Settings settings = problem.settings();
    Plan plan;
    List<String> faults;
    try {
      List<Warning> warnings = new ArrayList<>(rulesLeftOut(solver, scenario.settings(), settings));
      warnings.addAll(problem.warnings());
      warnings.addAll(LateEntries.find(scenario, problem));
      warnings.addAll(PlanWarnings.find(problem, flights));
      Supplier<Plan> withWarnings =
          () ->
              new Plan(
                  scenario.name(),
                  scenario.credit(),
                  problem.airfield().layout(),
                  settings,
                  solver.blocking(),
                  problem.network(),
                  flights,
                  problem.unrouted(),
                  warnings,
                  solution.details(),
                  problem.airfield().operations());
      plan = withWarnings.get();
      if (warnings.addAll(StandBreaches.warnings(plan))) {
        plan = withWarnings.get();
      }
      faults = PlanVerifier.faults(plan);
    } catch (RuntimeException e) {
      throw new PlanningException(solver, "returned a plan that cannot be checked: " + e, e);
    }
    if (!faults.isEmpty()) {
      throw new PlanningException(solver, "returned an illegal plan: " + faults.get(0), null);
    }
    return plan;
  }

  /** The settings as a solver will follow them: with its id, and without rules that it lacks. */
  public static Settings settingsFor(Solver solver, Settings wanted) {
    Settings settings = wanted.with(Settings.METHOD, solver.id());
    for (Rule rule : Rule.values()) {
      if (wanted.follows(rule) && !solver.follows(rule)) {
        settings = settings.with(rule.setting(), Rule.Switch.OFF);
      }
    }
    return settings;
  }

  private static Solution solve(Problem problem, Solver solver, Progress progress) {
    try {
      return Objects.requireNonNull(solver.solve(problem, progress), "it returned no solution");
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new PlanningException(solver, "failed: " + e, e);
    }
  }

  private static List<PlannedFlight> flights(Problem problem, Solution solution, Solver solver) {
    int count = problem.tasks().size();
    if (solution.trajectories().size() != count) {
      throw new PlanningException(
          solver,
          "returned an illegal plan: "
              + solution.trajectories().size()
              + " routes for "
              + count
              + " flights",
          null);
    }
    boolean pushbackPaths = problem.settings().follows(Rule.PUSHBACK_PATHS);
    List<PlannedFlight> flights = new ArrayList<>(count);
    for (Task task : problem.tasks()) {
      Trajectory path = solution.trajectories().get(flights.size());
      boolean choosesOpening = task.rollMs() > 0 || task.choosesRunwayPlace() || pushbackPaths;
      if (choosesOpening
          ? !problem.course(task).allows(path)
          : path.origin() != task.origin() || path.destination() != task.destination()) {
        throw new PlanningException(
            solver,
            "returned an illegal plan: flight "
                + task.id()
                + " does not go from its origin to its destination",
            null);
      }
      flights.add(task.planned(path));
    }
    return flights;
  }

  private static List<Warning> rulesLeftOut(Solver solver, Settings wanted, Settings followed) {
    List<String> names =
        Arrays.stream(Rule.values())
            .filter(rule -> wanted.follows(rule) && !followed.follows(rule))
            .map(Rule::label)
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.RULE_NOT_FOLLOWED,
                "",
                solver.id()
                    + " cannot follow these rules, so the plan leaves them out: "
                    + String.join(", ", names)));
  }
}
