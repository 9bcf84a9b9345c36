package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandSettings;
import org.towbar.stands.planning.Allocations;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Signal;
import org.towbar.ui.workspace.StatusLine;

/** Solves the active scenario after each edit, and keeps its total delay in the status bar. */
public final class LiveSolving {
  /** An edit wants an answer at once, so a solver that would use any time gets little. */
  private static final double TIME_LIMIT_SECONDS = 1;

  /** After this the status bar says that it is waiting. Saying so at once would flicker. */
  private static final int SLOW_MS = 400;

  private final Scenarios scenarios;
  private final Runs runs;
  private final Jobs jobs;
  private final StatusLine status;
  private final Preferences preferences;

  private final Signal switched = new Signal();
  private final Map<Run, String> texts = new WeakHashMap<>();
  private final Runnable markSlow = this::markSlow;
  private boolean slow;
  private boolean waiting;
  private String said = "";
  private Run.@Nullable Source asked;
  private Optional<JobProgress> running = Optional.empty();

  @Inject
  LiveSolving(
      Scenarios scenarios, Runs runs, Jobs jobs, StatusLine status, Preferences preferences) {
    this.scenarios = scenarios;
    this.runs = runs;
    this.jobs = jobs;
    this.status = status;
    this.preferences = preferences;
    // The runs also fire whenever a scenario changes.
    runs.changed().listen(this::update);
    jobs.changed().listen(this::giveWayOrResume);
  }

  public boolean isOn() {
    return preferences.is("live", true);
  }

  public void setOn(boolean on) {
    preferences.set("live", on);
    switched.fire();
    update();
  }

  /** A Solve with a time limit would find a worse plan if it had to share the cores. */
  private void giveWayOrResume() {
    if (waiting != jobs.isTimedWorkRunning()) {
      waiting = !waiting;
      if (running.isPresent()) {
        asked = null;
      }
      update();
    }
  }

  private void update() {
    solveIfNeeded();
    showDelay();
  }

  /** Makes the result views show the run whose delay is in the status bar. */
  void makeCurrent() {
    latest().ifPresent(runs::setCurrent);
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
    running.ifPresent(JobProgress::cancel);
    running = Optional.empty();
    asked = null;
    if (open != null && !waiting) {
      Run.Source source = Run.Source.of(open);
      Scenario scenario = scenarios.namedForRuns(open);
      asked = source;
      running =
          Optional.of(
              jobs.startQuietly(
                  "Solving", task -> solve(scenario, source, task), this::deliver, this::fail));
      slow = false;
      Display.getCurrent().timerExec(SLOW_MS, markSlow);
    }
  }

  private static Run solve(Scenario scenario, Run.Source source, JobProgress task) {
    Settings settings = hurried(scenario.settings());
    if (Allocations.isNeeded(scenario) && settings.isDefault(StandSettings.ALLOCATOR)) {
      // Choosing stands by routing takes seconds.
      settings = settings.with(StandSettings.ALLOCATOR, Allocations.QUICKEST);
    }
    Plan plan = Solving.plan(scenario.withSettings(settings), task);
    task.checkCancelled();
    return new Run(Run.Kind.LIVE, plan, source);
  }

  private static Settings hurried(Settings settings) {
    if (settings.isDefault(Settings.METHOD)) {
      // It has no use for a limit, which would only clutter the run's list of changed settings.
      return settings;
    }
    return settings
        .with(Settings.ITERATIONS, 0L)
        .with(Settings.TIME_LIMIT, Math.min(TIME_LIMIT_SECONDS, settings.get(Settings.TIME_LIMIT)));
  }

  private void deliver(Run run) {
    // A warning about the whole plan changes what its total means, so it is spelt out.
    run.plan().warnings().stream()
        .filter(warning -> warning.flightId().isEmpty())
        .findFirst()
        .ifPresentOrElse(warning -> say(warning.message()), this::takeBack);
    running = Optional.empty();
    texts.put(run, DelayText.of(run, latest().map(Run::plan)));
    runs.add(run);
  }

  private void fail(Throwable failure) {
    running = Optional.empty();
    say("Not solved: " + Dialogs.describe(failure));
    showDelay();
  }

  /** The active scenario's newest run of the kind that the status bar follows. */
  private Optional<Run> latest() {
    return runs.all().stream()
        .filter(run -> scenarios.active().filter(run::isFrom).isPresent())
        .filter(run -> isOn() ? run.kind() == Run.Kind.LIVE : run.kind() != Run.Kind.COMPARED)
        .reduce((older, newer) -> newer);
  }

  private void say(String message) {
    said = message;
    status.say(message);
  }

  private void takeBack() {
    if (status.text(StatusLine.Slot.MESSAGE).equals(said)) {
      say("");
    }
  }

  private void markSlow() {
    slow = true;
    showDelay();
  }

  private void showDelay() {
    status.set(StatusLine.Slot.DELAY, latest().map(this::describe).orElse(""));
  }

  private String describe(Run run) {
    String text = texts.computeIfAbsent(run, unused -> DelayText.of(run, Optional.empty()));
    if (!run.isStale()) {
      return text;
    }
    if (running.isEmpty()) {
      return text + ", stale";
    }
    return slow ? text + ", solving..." : text;
  }
}
