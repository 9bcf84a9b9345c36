package org.towbar.ui.results.internal.runs;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.analysis.compare.Comparison;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.ui.results.internal.Pages;
import org.towbar.ui.results.internal.Pane;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.ComparisonRun;

/** The paper's Tables 3 to 6 for the comparison that the current run belongs to. */
public final class ComparisonPart {
  private final Workspace workspace;
  private final Pane pane;
  private final Label notes;
  private final TotalsPage totals;
  private final AffectedPage affected;
  private final OrderPage order;
  private @Nullable ComparisonRun shown;

  @Inject
  ComparisonPart(Composite parent, Workspace workspace) {
    this.workspace = workspace;
    pane = new Pane(parent, workspace.parts()::execute, "Compare", "org.towbar.ui.compare");
    Pages pages = new Pages(pane.content());
    totals =
        new TotalsPage(
            pages.add("Totals", "Select a variant to see its plan in the other views."),
            this::showPlan);
    affected =
        new AffectedPage(
            pages.add(
                "Delayed flights",
                "Each flight's delay in seconds, with pushback at the stand and blocking."),
            workspace);
    order =
        new OrderPage(
            pages.add(
                "Runway order",
                "Where departures reach the runway in another order once pushbacks block."),
            workspace);
    notes =
        Widgets.widen(
            Theme.tint(new Label(Widgets.row(pane.content(), 1), SWT.WRAP), Theme.Tone.WARNING));
    workspace.runs().changed().follow(pane, new WhenShown(pane, this::update));
  }

  @Focus
  void focus() {
    pane.setFocus();
  }

  private void showPlan(Plan plan) {
    workspace.runs().all().stream()
        .filter(run -> run.plan() == plan)
        .findFirst()
        .ifPresent(workspace.runs()::setCurrent);
  }

  private void update() {
    ComparisonRun run = workspace.runs().comparison().orElse(null);
    if (run == null) {
      shown = null;
      pane.showNotice(
          "No comparison yet. <a href=\"org.towbar.ui.compare\">Compare</a> (F6) solves the scenario"
              + " with each method, with and without blocking pushbacks.");
      return;
    }
    pane.showContent(run.isStale());
    if (run != shown) {
      shown = run;
      Comparison comparison = run.comparison();
      totals.show(comparison);
      affected.show(comparison);
      order.show(comparison);
      showNotes(comparison);
    }
    workspace.runs().current().ifPresent(current -> totals.select(current.plan()));
  }

  private void showNotes(Comparison comparison) {
    List<String> sentences = new ArrayList<>(comparison.notes());
    if (!comparison.unrouted().isEmpty()) {
      sentences.add(
          "Without a route in some variant: "
              + Figures.count(comparison.unrouted().size(), "flight")
              + ". See Warnings.");
    }
    notes.setText(Dialogs.literal(String.join(" ", sentences)));
    Widgets.reveal(notes.getParent(), !sentences.isEmpty());
    pane.content().layout(true, true);
  }
}
