package org.towbar.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towbar.checks.internal.Reach;
import org.towbar.model.Node;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.plugins.Services;

/** Runs checks. It blocks for some milliseconds on a large airport, and any thread may call it. */
public final class Checks {
  private Checks() {}

  /** Runs every installed check. */
  public static CheckReport run(Scenario scenario) {
    return run(scenario, Services.all(Check.class));
  }

  /** Runs the given checks. One that fails becomes a finding, and the others still run. */
  public static CheckReport run(Scenario scenario, List<Check> checks) {
    Inspection inspection = new Inspection(scenario);
    List<Finding> findings = new ArrayList<>();
    for (Check check : checks) {
      try {
        findings.addAll(List.copyOf(check.inspect(inspection)));
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        findings.add(failure(check, e));
      }
    }
    findings.sort(Comparator.comparing(Finding::severity));
    List<Node> stands = scenario.layout().stands();
    return new CheckReport(
        stands.size(),
        (int) stands.stream().filter(Reach.of(inspection)::isRoutable).count(),
        scenario.layout().places().runwayEnds().stream().map(RunwayEnd::name).toList(),
        findings);
  }

  private static Finding failure(Check check, Throwable cause) {
    return Finding.warning(
        "check-failed",
        "The check %s of plug-in %s failed, so its faults are not listed: %s"
            .formatted(check.getClass().getName(), Services.providerOf(check), cause));
  }
}
