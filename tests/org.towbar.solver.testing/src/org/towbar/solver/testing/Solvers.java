package org.towbar.solver.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.plugins.Services;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;

/** The installed solvers, and short ways to run them. */
public final class Solvers {
  private Solvers() {}

  public static List<Solver> all() {
    return Services.all(Solver.class);
  }

  public static Solver named(String id) {
    return all().stream().filter(solver -> solver.id().equals(id)).findFirst().orElseThrow();
  }

  /** Plans with settings given as {@code key=value}. The optimiser gets a short, repeatable run. */
  public static Plan plan(String method, Scenario scenario, String... settings) {
    return Planner.plan(
        with(with(scenario, "iterations=300"), settings), named(method), Progress.NONE);
  }

  public static Scenario with(Scenario scenario, String... pairs) {
    Settings settings = scenario.settings();
    for (String pair : pairs) {
      String[] parts = pair.split("=");
      settings = settings.withText(Settings.find(parts[0]).orElseThrow(), parts[1]);
    }
    return scenario.withSettings(settings);
  }

  /** The operational rules of release 1.0, which have no runway model and no pushback paths. */
  public static Scenario withFirstRules(Scenario scenario) {
    return with(
        scenario,
        Stream.concat(
                Stream.of("rules=operational"),
                Arrays.stream(Rule.values())
                    .filter(rule -> !rule.isFromFirstRelease())
                    .map(rule -> rule.setting().key() + "=off"))
            .toArray(String[]::new));
  }

  /** Each flight's delay in seconds. */
  public static List<Double> delays(Plan plan) {
    return plan.flights().stream().map(flight -> flight.delayMs() / 1000.0).toList();
  }
}
