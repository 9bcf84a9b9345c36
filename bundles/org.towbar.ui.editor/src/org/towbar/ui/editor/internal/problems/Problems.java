package org.towbar.ui.editor.internal.problems;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.checks.Finding;
import org.towbar.checks.Severity;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Words;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Signal;
import org.towbar.ui.workspace.StatusLine;

/** The findings for the active scenario. They are counted in the status bar, view or no view. */
@Creatable
@Singleton
public final class Problems {
  private final Scenarios scenarios;
  private final Jobs jobs;
  private final StatusLine status;
  private final Signal changed = new Signal();
  private Optional<CheckReport> report = Optional.empty();
  private @Nullable Scenario checked;
  private boolean started;
  private boolean running;

  @Inject
  public Problems(Scenarios scenarios, Jobs jobs, StatusLine status) {
    this.scenarios = scenarios;
    this.jobs = jobs;
    this.status = status;
  }

  /** Begins to follow the scenarios, unless it already does. */
  public void start() {
    if (!started) {
      started = true;
      scenarios.changed().listen(this::check);
      check();
    }
  }

  /** Empty while no scenario is open, or before its first check has ended. */
  Optional<CheckReport> report() {
    return report;
  }

  Signal changed() {
    return changed;
  }

  /** One check runs at a time: edits made meanwhile are checked together when it ends. */
  private void check() {
    Scenario scenario = scenarios.active().isPresent() ? scenarios.active().get().scenario() : null;
    if (running || scenario == checked) {
      return;
    }
    checked = scenario;
    if (scenario == null) {
      publish(Optional.empty());
      return;
    }
    running = true;
    jobs.startQuietly(
        "Checking " + scenario.name(), task -> Checks.run(scenario), this::finish, this::fail);
  }

  private void fail(Throwable failure) {
    Finding finding =
        Finding.error("check-failed", "The checks failed: " + Dialogs.describe(failure));
    finish(new CheckReport(0, 0, List.of(), List.of(finding)));
  }

  private void finish(CheckReport found) {
    running = false;
    publish(Optional.of(found));
    check();
  }

  private void publish(Optional<CheckReport> found) {
    report = found;
    status.set(StatusLine.Slot.PROBLEMS, found.map(Problems::summary).orElse(""));
    changed.fire();
  }

  private static String summary(CheckReport report) {
    return report.findings().isEmpty()
        ? "No problems"
        : Words.count(report.count(Severity.ERROR), "error")
            + ", "
            + Words.count(report.count(Severity.WARNING), "warning");
  }
}
