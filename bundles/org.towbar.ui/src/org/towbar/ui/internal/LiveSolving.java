package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Words;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Signal;
import org.towbar.ui.workspace.StatusLine;
import org.towbar.ui.workspace.Task;

/** Solves the active scenario after each edit, and keeps its total delay in the status bar. */
public final class LiveSolving {
  /** An edit wants an answer at once, so a solver that would use any time gets little. */
  private static final double TIME_LIMIT_SECONDS = 1;

  private final Scenarios scenarios;
  private final Runs runs;
  private final Jobs jobs;
  private final StatusLine status;
  private final Preferences preferences;
  private final Signal switched = new Signal();
  private final Map<Run, Long> changesMs = new WeakHashMap<>();
  private Run.@Nullable Source asked;
  private Optional<Task> running = Optional.empty();

  @Inject
  LiveSolving(
      Scenarios scenarios, Runs runs, Jobs jobs, StatusLine status, Preferences preferences) {
    this.scenarios = scenarios;
    this.runs = runs;
    this.jobs = jobs;
    this.status = status;
    this.preferences = preferences;
    scenarios.changed().listen(this::solveIfNeeded);
    runs.changed().listen(this::showDelay);
  }

  public boolean isOn() {
    return preferences.is("live", true);
  }

  public void setOn(boolean on) {
    preferences.set("live", on);
    switched.fire();
    solveIfNeeded();
    showDelay();
  }

  Signal switched() {
    return switched;
  }

  private void solveIfNeeded() {
    OpenScenario open =
        scenarios
            .active()
            .filter(each -> isOn() && !each.scenario().flights().isEmpty())
            .orElse(null);
    Run.Source last = asked;
    if (last != null && last.open() == open && !last.isStale()) {
      return;
    }
    running.ifPresent(Task::cancel);
    running = Optional.empty();
    asked = null;
    if (open != null) {
      Run.Source source = Run.Source.of(open);
      asked = source;
      running =
          Optional.of(
              jobs.startQuietly("Solving", task -> solve(source, task), this::deliver, this::fail));
    }
  }

  private static Run solve(Run.Source source, Task task) {
    Settings settings = source.snapshot().settings();
    double limit = Math.min(TIME_LIMIT_SECONDS, settings.get(Settings.TIME_LIMIT));
    boolean slow = !settings.isDefault(Settings.METHOD);
    Plan plan =
        Solving.plan(
            source
                .snapshot()
                .withSettings(slow ? settings.with(Settings.TIME_LIMIT, limit) : settings),
            task);
    task.checkCancelled();
    return new Run(Run.Kind.LIVE, plan, source);
  }

  private void deliver(Run run) {
    running = Optional.empty();
    latest()
        .ifPresent(
            last -> changesMs.put(run, run.plan().totalDelayMs() - last.plan().totalDelayMs()));
    runs.add(run);
  }

  private void fail(Throwable failure) {
    running = Optional.empty();
    status.say("Not solved: " + Dialogs.describe(failure));
    showDelay();
  }

  /** The active scenario's newest run of the kind that the status bar follows. */
  private Optional<Run> latest() {
    return runs.all().stream()
        .filter(run -> scenarios.active().filter(run::isFrom).isPresent())
        .filter(run -> isOn() ? run.kind() == Run.Kind.LIVE : run.kind() != Run.Kind.COMPARED)
        .reduce((older, newer) -> newer);
  }

  private void showDelay() {
    status.set(StatusLine.Slot.DELAY, latest().map(this::describe).orElse(""));
  }

  private String describe(Run run) {
    Plan plan = run.plan();
    StringBuilder text = new StringBuilder("Total delay " + Words.seconds(plan.totalDelayMs()));
    Long changeMs = changesMs.get(run);
    if (changeMs != null && Math.abs(changeMs) >= 500) {
      text.append(changeMs > 0 ? " (+" : " (−")
          .append(Words.seconds(Math.abs(changeMs)))
          .append(')');
    }
    plan.worst().ifPresent(worst -> text.append(", worst ").append(Words.seconds(worst.delayMs())));
    if (!plan.unrouted().isEmpty()) {
      text.append(", ").append(plan.unrouted().size()).append(" unrouted");
    }
    return text + (run.isStale() && running.isEmpty() ? ", stale" : "");
  }
}
