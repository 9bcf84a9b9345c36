package org.towbar.ui.editor.internal.problems;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.checks.Finding;
import org.towbar.checks.Severity;
import org.towbar.checks.design.NewFindings;
import org.towbar.model.Figures;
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
  private final Scenarios scenarios;
  private final StatusLine status;
  private final Signal changed = new Signal();
  private final Signal marksChanged = new Signal();

  /** What each scenario's checks found when it was opened or last saved. */
  private final Map<OpenScenario, List<Finding>> settled = new WeakHashMap<>();

  private Optional<Question> asked = Optional.empty();
  private Optional<Checked> checked = Optional.empty();
  private List<Finding> picked = List.of();

  /** A scenario to check, and the findings to compare with if it has unsaved edits. */
  private record Question(OpenScenario open, Scenario scenario, Optional<List<Finding>> before) {}

  private record Checked(
      OpenScenario open, CheckReport report, List<Finding> caused, boolean edited) {}

  @Inject
  public Problems(Scenarios scenarios, Jobs jobs, StatusLine status) {
    this.scenarios = scenarios;
    this.status = status;
    BackgroundUpdate<Optional<Question>, Optional<Checked>> checking =
        new BackgroundUpdate<>(
            jobs,
            "Checking the scenario",
            this::question,
            question -> question.map(Problems::check),
            this::publish);
    scenarios.changed().listen(checking::update);
    checking.update();
  }

  /** Empty while no scenario is open, or before its first check has ended. */
  Optional<CheckReport> report() {
    return checked.map(Checked::report);
  }

  /** The findings that the unsaved edits have caused or made worse. */
  List<Finding> caused() {
    return checked.map(Checked::caused).orElse(List.of());
  }

  /** The findings to draw on a scenario's map: those picked in the list, and the new ones. */
  List<Finding> marked(OpenScenario open) {
    return checked.filter(last -> last.open() == open).isEmpty()
        ? List.of()
        : Stream.concat(picked.stream(), caused().stream()).distinct().toList();
  }

  void pick(List<Finding> findings) {
    picked = findings;
    marksChanged.fire();
  }

  Signal changed() {
    return changed;
  }

  Signal marksChanged() {
    return marksChanged;
  }

  /** The same object as last time unless there is something new to check. */
  private Optional<Question> question() {
    Optional<OpenScenario> active = scenarios.active();
    if (active.isEmpty()) {
      asked = Optional.empty();
      return asked;
    }
    OpenScenario open = active.get();
    Optional<List<Finding>> before =
        Optional.<List<Finding>>ofNullable(settled.get(open)).filter(findings -> open.isDirty());
    boolean saved = !open.isDirty() && asked.flatMap(Question::before).isPresent();
    if (saved
        || asked
            .filter(last -> last.open() == open && last.scenario() == open.scenario())
            .isEmpty()) {
      asked = Optional.of(new Question(open, open.scenario(), before));
    }
    return asked;
  }

  private static Checked check(Question question) {
    CheckReport report = Checks.run(question.scenario());
    List<Finding> caused =
        question
            .before()
            .map(before -> NewFindings.between(before, report.findings()))
            .orElse(List.of());
    return new Checked(question.open(), report, caused, question.before().isPresent());
  }

  private void publish(Optional<Checked> found) {
    checked = found;
    found
        .filter(last -> !last.edited())
        .ifPresent(last -> settled.put(last.open(), last.report().findings()));
    status.set(StatusLine.Slot.PROBLEMS, found.map(Problems::summary).orElse(""));
    changed.fire();
    pick(
        picked.stream()
            .filter(
                finding -> found.isPresent() && found.get().report().findings().contains(finding))
            .toList());
  }

  private static String summary(Checked checked) {
    CheckReport report = checked.report();
    long tight = report.findings().stream().filter(finding -> finding.shortfall() != null).count();
    List<String> parts = new ArrayList<>();
    if (tight < report.findings().size()) {
      parts.add(Figures.count(report.count(Severity.ERROR), "error"));
      parts.add(
          Figures.count(
              report.findings().size() - report.count(Severity.ERROR) - tight, "warning"));
    }
    if (tight > 0) {
      parts.add(Figures.count(tight, "tight clearance"));
    }
    String caused = checked.caused().isEmpty() ? "" : " (" + checked.caused().size() + " new)";
    return parts.isEmpty() ? "No problems" : String.join(", ", parts) + caused;
  }
}
