package org.towbar.ui.editor.internal.problems;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.checks.Severity;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Signal;
import org.towbar.ui.workspace.StatusLine;

/** The findings for the active scenario. They are counted in the status bar, view or no view. */
@Creatable
@Singleton
public final class Problems {
  private static final Scenario NOTHING = Scenario.of("", Layout.EMPTY, List.of());

  private final StatusLine status;
  private final Signal changed = new Signal();
  private Optional<CheckReport> report = Optional.empty();

  @Inject
  public Problems(Scenarios scenarios, Jobs jobs, StatusLine status) {
    this.status = status;
    BackgroundUpdate<Scenario, Optional<CheckReport>> checking =
        new BackgroundUpdate<>(
            jobs,
            "Checking the scenario",
            () -> scenarios.active().map(OpenScenario::scenario).orElse(NOTHING),
            Problems::check,
            this::publish);
    scenarios.changed().listen(checking::update);
    checking.update();
  }

  /** Empty while no scenario is open, or before its first check has ended. */
  Optional<CheckReport> report() {
    return report;
  }

  Signal changed() {
    return changed;
  }

  private static Optional<CheckReport> check(Scenario scenario) {
    return scenario == NOTHING ? Optional.empty() : Optional.of(Checks.run(scenario));
  }

  private void publish(Optional<CheckReport> found) {
    report = found;
    status.set(StatusLine.Slot.PROBLEMS, found.map(Problems::summary).orElse(""));
    changed.fire();
  }

  private static String summary(CheckReport report) {
    return report.findings().isEmpty()
        ? "No problems"
        : Figures.count(report.count(Severity.ERROR), "error")
            + ", "
            + Figures.count(report.count(Severity.WARNING), "warning");
  }
}
