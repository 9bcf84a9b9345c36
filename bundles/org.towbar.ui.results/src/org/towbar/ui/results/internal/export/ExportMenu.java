package org.towbar.ui.results.internal.export;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.towbar.analysis.compare.Comparison;
import org.towbar.io.Documents;
import org.towbar.io.Exporter;
import org.towbar.io.LayoutExporter;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.report.ComparisonReport;
import org.towbar.report.Handover;
import org.towbar.report.NamedPlan;
import org.towbar.ui.results.internal.runs.RunPair;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.ComparisonRun;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;

/** Adds to File > Export the comparison's report, and an item for each installed exporter. */
public final class ExportMenu {
  private final Runs runs;
  private final Scenarios scenarios;
  private final RunPair pair;
  private final Exports exports;
  private final EModelService model;

  @Inject
  ExportMenu(Runs runs, Scenarios scenarios, RunPair pair, Exports exports, EModelService model) {
    this.runs = runs;
    this.scenarios = scenarios;
    this.pair = pair;
    this.exports = exports;
    this.model = model;
  }

  @AboutToShow
  void fill(List<MMenuElement> items) {
    items.add(
        item(
            "Comparison report (HTML)...",
            runs.comparison().isPresent(),
            () -> runs.comparison().ifPresent(this::report)));
    for (Handover form : List.of(Handover.REPORT, Handover.REPLAY)) {
      items.add(
          item(
              "Two runs: " + form.label().toLowerCase(Locale.ROOT) + " (HTML)...",
              pair.get().isPresent(),
              () -> pair.get().ifPresent(two -> handOver(form, two))));
    }
    items.add(model.createModelElement(MMenuSeparator.class));
    for (Exporter exporter : Documents.exporters()) {
      if (exporter instanceof LayoutExporter drawing && !isActiveSolved()) {
        items.add(
            item(
                label(exporter),
                scenarios.active().isPresent(),
                () ->
                    scenarios
                        .active()
                        .ifPresent(open -> exportLayout(scenarios.namedForRuns(open), drawing))));
      } else {
        items.add(
            item(
                label(exporter),
                runs.current().isPresent(),
                () -> runs.current().ifPresent(run -> export(run, exporter))));
      }
    }
  }

  /** Whether the current result has the layout on screen, so that its traffic can go with it. */
  private boolean isActiveSolved() {
    return runs.current()
        .filter(run -> !run.isStale())
        .filter(
            run ->
                scenarios.active().stream()
                    .allMatch(open -> open.scenario().layout().equals(run.plan().layout())))
        .isPresent();
  }

  private void exportLayout(Scenario scenario, LayoutExporter exporter) {
    exports.save(
        exporter.label(),
        scenario.name(),
        exporter.extension(),
        out -> exporter.writeLayout(scenario, out));
  }

  /** Names the file type, unless the exporter's own label does. */
  private static String label(Exporter exporter) {
    String type = exporter.extension().replaceFirst(".*\\.", "").toUpperCase(Locale.ROOT);
    boolean named = exporter.label().toUpperCase(Locale.ROOT).contains(type);
    return exporter.label() + (named ? "" : " (" + type + ")") + "...";
  }

  private void report(ComparisonRun run) {
    Comparison comparison = run.comparison();
    if (isWanted(run.isStale())) {
      exports.save(
          "Comparison report",
          comparison.mainPlan().name() + " comparison",
          "html",
          out -> ComparisonReport.write(comparison, out));
    }
  }

  /**
   * The runs are those of the Difference view. The earlier is stale by design, so nothing is asked.
   */
  private void handOver(Handover form, RunPair.Pair two) {
    List<Run> both = List.of(two.before(), two.after());
    List<NamedPlan> plans =
        NamedPlan.of(both.stream().map(Run::analysis).toList(), List.of("", ""));
    exports.save(
        form.label(),
        two.before().plan().name() + " options",
        form.extension(),
        out -> form.write(plans, out));
  }

  private void export(Run run, Exporter exporter) {
    Plan plan = run.plan();
    if (isWanted(run.isStale())) {
      String name = String.join(" ", plan.name(), plan.method(), Keywords.of(plan.pushback()));
      exports.save(exporter.label(), name, exporter.extension(), out -> exporter.write(plan, out));
    }
  }

  private static boolean isWanted(boolean stale) {
    return !stale
        || Dialogs.confirm(
            "Stale Result",
            "The scenario has changed since this result was made. Export it as it is?",
            "Export");
  }

  private MDirectMenuItem item(String label, boolean enabled, Runnable action) {
    MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
    item.setLabel(Dialogs.literal(label));
    item.setEnabled(enabled);
    item.setObject(new Handler(enabled, action));
    return item;
  }

  record Handler(boolean enabled, Runnable action) {
    @CanExecute
    boolean canExecute() {
      return enabled;
    }

    @Execute
    void execute() {
      action.run();
    }
  }
}
