package org.towbar.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.LpEngine;
import org.towbar.model.Operations;
import org.towbar.model.Plan;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;

/** Solves versions of one scenario with one solver, sharing its distances. Thread-safe. */
final class VariantRuns {
  private static final long ITERATIONS_PER_FLIGHT = 10;

  private final Scenario scenario;
  private final Solver solver;
  private final Airfield airfield;

  private VariantRuns(Scenario scenario, Solver solver, Airfield airfield) {
    this.scenario = scenario;
    this.solver = solver;
    this.airfield = airfield;
  }

  static VariantRuns of(Scenario scenario, Solver solver) {
    Settings settings = scenario.settings();
    if (settings.get(Settings.ITERATIONS) == 0) {
      // Under a time limit, a result would depend on the machine and on the number of threads.
      settings =
          settings.with(Settings.ITERATIONS, ITERATIONS_PER_FLIGHT * scenario.flights().size());
    }
    if (settings.get(Settings.LP_ENGINE) == LpEngine.AUTO) {
      settings = settings.with(Settings.LP_ENGINE, LpEngine.NETWORK);
    }
    Airfield airfield =
        Airfield.of(
            scenario.layout(), Planner.settingsFor(solver, settings), scenario.operations());
    return new VariantRuns(scenario.withSettings(settings), solver, airfield);
  }

  <T> VariantRuns with(Setting<T> setting, T value) {
    Settings settings = scenario.settings().with(setting, value);
    return new VariantRuns(
        scenario.withSettings(settings),
        solver,
        airfield.withSettings(Planner.settingsFor(solver, settings)));
  }

  /** The same runs with other periods of runway use. */
  VariantRuns using(List<RunwayPeriod> periods) {
    Operations own = scenario.operations();
    Operations changed = own.withRunwayUse(own.runwayUse().withPeriods(periods));
    return new VariantRuns(
        scenario.withOperations(changed), solver, airfield.withOperations(changed));
  }

  Airfield airfield() {
    return airfield;
  }

  String method() {
    return solver.id();
  }

  String pushback() {
    return scenario.settings().text(Settings.PUSHBACK);
  }

  /** Such as {@code qpptw blocking}. */
  String name() {
    return method() + " " + pushback();
  }

  /** The plan of the scenario as it is. Refuses a scenario in which nothing can be routed. */
  Plan baseline(Progress stop) {
    return baseline(problem(stop), stop);
  }

  Plan baseline(Problem problem, Progress stop) {
    Plan plan = plan(problem, stop);
    if (plan.flights().isEmpty()) {
      throw new IllegalArgumentException(
          "No flight of " + scenario.name() + " has a route. " + plan.unrouted().get(0).reason());
    }
    return plan;
  }

  /** The flights that a plan routed, each with the runway and the ready or landing time it had. */
  List<Flight> pinned(Plan plan) {
    Map<String, Flight> byId =
        airfield.withRunways(scenario.flights()).stream()
            .collect(Collectors.toMap(Flight::id, flight -> flight));
    return plan.flights().stream()
        .map(
            f ->
                Objects.requireNonNull(byId.get(f.id()))
                    .withTime(
                        f.dueMs(),
                        f.idealRollMs() > 0 ? Flight.TimeKind.LANDING : Flight.TimeKind.READY))
        .toList();
  }

  Map<String, Flight> flightsById() {
    return scenario.flights().stream().collect(Collectors.toMap(Flight::id, flight -> flight));
  }

  Problem problem(Progress stop) {
    return airfield.problem(scenario.flights(), stop);
  }

  Plan plan(List<Flight> flights, Progress stop) {
    return plan(airfield.problem(flights, stop), stop);
  }

  Plan plan(Problem problem, Progress stop) {
    return Planner.plan(scenario, problem, solver, stop);
  }

  /** Plans on another layout, for which the distances must be worked out afresh. */
  Plan plan(Layout layout, List<Flight> flights, Progress stop) {
    return plan(
        Airfield.of(layout, airfield.settings(), airfield.operations()).problem(flights, stop),
        stop);
  }
}
