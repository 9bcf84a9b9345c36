package org.towbar.ui.stands;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.model.Scenario;
import org.towbar.report.pictures.StandCharts;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.StandDemand;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** The active scenario's stand chart, or the stands that it needs by the hour. */
public final class StandsPart {

  static final String ID = "org.towbar.ui.stands.chart";

  private final Scenarios scenarios;
  private final Jobs jobs;
  private final ToolBar tools;
  private final Label message;
  private final EmptyState body;
  private final StackLayout pages = new StackLayout();
  private final StandCanvas canvas;
  private final ChartCanvas demand;
  private final StandGestures gestures;
  private Optional<Scenario> asked = Optional.empty();
  private Optional<JobProgress> running = Optional.empty();

  @Inject
  StandsPart(
      Composite parent,
      Scenarios scenarios,
      SharedSelection selection,
      Jobs jobs,
      Parts parts,
      IEclipseContext context) {
    this.scenarios = scenarios;
    this.jobs = jobs;
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(12, 2)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(page);
    tools = new ToolBar(page, SWT.FLAT | SWT.RIGHT);
    message = new Label(page, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(message);
    body = new EmptyState(page, parts::execute);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
    body.content().setLayout(pages);
    canvas = new StandCanvas(body.content());
    demand = new ChartCanvas(body.content());
    pages.topControl = canvas;
    StayEdits edits = new StayEdits(scenarios, context.get(StatusLine.class), canvas::rows);
    gestures = new StandGestures(canvas, selection, edits, this::say);
    addTools(parts, context);
    scenarios.changed().follow(page, new WhenShown(page, this::refresh));
    selection.changed().follow(page, () -> canvas.select(selection.get()));
  }

  private void addTools(Parts parts, IEclipseContext context) {
    tool(
        "Allocate",
        Icons.get(StandsPart.class, "stands"),
        "Give a stand to each stay that has none",
        () -> parts.execute(StandHandlers.ALLOCATE));
    tool(
        "Reallocate",
        Icons.get("reset"),
        "Allocate every stay afresh, except the pinned ones",
        () ->
            scenarios
                .active()
                .ifPresent(open -> StandHandlers.allocate(open, Allocations.Scope.ALL, context)));
    tool(
        "Rules",
        Icons.get("import"),
        "Read stand rules from a table. To edit them, select stands and use Properties.",
        () -> parts.execute(StandHandlers.IMPORT_RULES));
    tool(
        "Export",
        Icons.get("export"),
        "Write the stays as a spreadsheet, or the chart as a report",
        () ->
            canvas
                .rows()
                .filter(rows -> asked.isPresent())
                .ifPresent(rows -> StandHandlers.export(rows.plan(), context)));
    ToolItem needed =
        item(SWT.CHECK, "Needed", Icons.get("results"), "The stands needed by size and hour");
    needed.addListener(
        SWT.Selection,
        event -> {
          pages.topControl = needed.getSelection() ? demand : canvas;
          body.content().layout();
        });
    tool(
        "Enlarge",
        Icons.get(StandsPart.class, "enlarge"),
        "Give the chart the whole window, or give it back",
        () -> {
          focus();
          parts.execute("org.towbar.ui.maximise");
        });
  }

  private void tool(String text, Image icon, String tip, Runnable action) {
    item(SWT.PUSH, text, icon, tip).addListener(SWT.Selection, event -> action.run());
  }

  private ToolItem item(int style, String text, Image icon, String tip) {
    ToolItem item = new ToolItem(tools, style);
    item.setText(text);
    item.setImage(icon);
    item.setToolTipText(tip);
    return item;
  }

  private void refresh() {
    Optional<Scenario> now =
        scenarios.active().map(OpenScenario::scenario).filter(one -> !one.flights().isEmpty());
    if (now.isPresent() && now.get() == asked.orElse(null)) {
      return;
    }
    asked = now;
    running.ifPresent(JobProgress::cancel);
    Optional<StandRows> before = canvas.rows();
    running =
        now.map(
            scenario ->
                jobs.startQuietly(
                    "Drawing the stand chart",
                    task -> StandRows.of(scenario, before, task),
                    this::show,
                    failure -> notice(Dialogs.literal(Dialogs.describe(failure)))));
    if (now.isEmpty()) {
      notice(
          "The stand chart shows who is on which stand. <a href=\"org.towbar.ui.importSchedule\">Import a schedule</a>,"
              + " with or without stands.");
    }
  }

  private void notice(String sentence) {
    if (!body.isDisposed()) {
      message.setText("");
      body.showNotice(sentence);
    }
  }

  private void show(StandRows rows) {
    if (body.isDisposed()) {
      return;
    }
    gestures.cancel();
    canvas.show(rows);
    demand.setChart(
        StandCharts.demand(StandDemand.of(rows.plan().stays(), rows.plan().bufferMs())));
    body.showContent();
    say("");
  }

  /** With nothing else to say it sums up the chart. */
  private void say(String text) {
    String shown = text.isEmpty() ? canvas.rows().map(StandRows::summary).orElse("") : text;
    message.setText(Dialogs.literal(shown));
  }

  @Focus
  void focus() {
    if (!canvas.setFocus()) {
      body.forceFocus();
    }
  }
}
