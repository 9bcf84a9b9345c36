package org.towbar.ui.scenario.runways;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.io.schedules.RunwayUseText;
import org.towbar.io.schedules.RunwayUseText.Field;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Rule;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwayPair;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.ui.scenario.cells.CellEditor;
import org.towbar.ui.scenario.cells.EditableColumn;
import org.towbar.ui.scenario.cells.TableTools;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** The active scenario's runway use, and beside it how its runways depend on each other. */
public final class RunwaysPart {
  private static final int DEPENDENCE_COLUMN = 2;

  private final Scenarios scenarios;
  private final RunwayActions actions;
  private final TableTools tools;
  private final EmptyState body;
  private final EmptyState periodsBody;
  private final DataTable<Row> periods;
  private final DataTable<RunwayPair> pairs;
  private final CellEditor<Row> periodEditor;
  private final CellEditor<RunwayPair> pairEditor;
  private Optional<Scenario> shown = Optional.empty();

  /** Two periods may be alike, so a row is known by its place. */
  private record Row(int index, RunwayPeriod period) {}

  @Inject
  RunwaysPart(Composite parent, Scenarios scenarios, Jobs jobs, StatusLine status) {
    this.scenarios = scenarios;
    actions = new RunwayActions(scenarios, jobs, status);
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(12, 2)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(page);
    tools = new TableTools(page);
    body = new EmptyState(page, link -> {});
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
    SashForm both = new SashForm(body.content(), SWT.HORIZONTAL);
    periodsBody = new EmptyState(both, this::follow);
    periods = new DataTable<>(periodsBody.content(), periodColumns());
    periods.identifyBy(Row::index);
    Composite right = new Composite(both, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(right);
    GridDataFactory.fillDefaults().applyTo(new Label(right, SWT.SEPARATOR | SWT.VERTICAL));
    pairs = new DataTable<>(right, pairColumns());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pairs.table());
    pairs.identifyBy(pair -> List.of(pair.one(), pair.other()));
    periodEditor =
        new CellEditor<>(
            periods, Arrays.stream(Field.values()).map(this::editable).toList(), 0, this::say);
    pairEditor = new CellEditor<>(pairs, List.of(editableDependence()), 0, this::say);

    tools.add("Add", "add", "Add a period of runway use", actions::add);
    tools.add("Delete", "delete", "Delete the selected periods", this::delete);
    tools.add("Import", "import", "Read the periods from a CSV or Excel file", actions::importFile);
    tools.add(
        "Reassign",
        "runway",
        "Drop the runways that flights name, so that all follow the runway use",
        actions::reassign);
    EditAction.DELETE.handle(periods.table(), () -> !periods.selection().isEmpty(), this::delete);
    scenarios.changed().follow(page, new WhenShown(page, this::refresh));
  }

  private static List<Column<Row>> periodColumns() {
    return Arrays.stream(Field.values())
        .map(
            field ->
                Column.<Row>text(
                    field.title(),
                    field == Field.FROM ? 125 : 85,
                    row -> RunwayUseText.cell(row.period(), field)))
        .toList();
  }

  private static List<Column<RunwayPair>> pairColumns() {
    return List.of(
        Column.text("Runway", 80, RunwayPair::one),
        Column.text("With", 80, RunwayPair::other),
        Column.text(
            "Dependence",
            170,
            pair -> Keywords.of(pair.kind()) + (pair.isCorrected() ? " (corrected)" : "")),
        Column.text("Geometry", 190, RunwayPair::geometry));
  }

  private EditableColumn<Row> editable(Field field) {
    return EditableColumn.of(
        field.ordinal(),
        row -> RunwayUseText.cell(row.period(), field),
        () -> hint(field),
        (rows, text) -> actions.set(rows.stream().map(Row::index).toList(), field, text));
  }

  private String hint(Field field) {
    return switch (field) {
      case FROM, UNTIL -> "Such as 06:00 for every day, or 2026-06-01 06:00";
      case ARRIVALS, DEPARTURES ->
          shown.stream()
              .flatMap(scenario -> scenario.layout().places().runwayEnds().stream())
              .map(RunwayEnd::name)
              .collect(Collectors.joining(" ", "One or more of ", ""));
      case DEPARTURES_PER_HOUR -> "The most from each departure runway; empty for no limit";
    };
  }

  private EditableColumn<RunwayPair> editableDependence() {
    return EditableColumn.of(
        DEPENDENCE_COLUMN,
        pair -> Keywords.of(pair.kind()),
        () ->
            "independent, diagonal (landings staggered), approaches (one for landings), parallel (one for wake) or crossing (one at a time); empty for the geometry's",
        actions::correct);
  }

  private void follow(String link) {
    if (link.equals("add")) {
      actions.add();
    } else {
      actions.importFile();
    }
  }

  private void delete() {
    if (periods.selection().isEmpty()) {
      say("Select the periods to delete first", Theme.Tone.WARNING);
    } else {
      actions.delete(periods.selection().stream().map(Row::index).toList());
    }
  }

  private void refresh() {
    Optional<Scenario> now = scenarios.active().map(OpenScenario::scenario);
    if (now.isPresent() && shown.filter(last -> last == now.get()).isPresent()) {
      return;
    }
    shown = now;
    periodEditor.close();
    pairEditor.close();
    Layout layout = now.map(Scenario::layout).orElse(Layout.EMPTY);
    RunwayUse use = now.map(one -> one.operations().runwayUse()).orElse(RunwayUse.NONE);
    periods.setRows(
        IntStream.range(0, use.periods().size())
            .mapToObj(i -> new Row(i, use.periods().get(i)))
            .toList());
    pairs.setRows(RunwayPair.all(layout, use));
    boolean usable = !layout.places().runways().isEmpty() || !use.periods().isEmpty();
    tools.setEnabled(usable);
    if (usable) {
      body.showContent();
    } else {
      body.showNotice("Open or draw an airport with a runway to say how it is used.");
    }
    if (use.periods().isEmpty()) {
      periodsBody.showNotice(
          "No runway use yet, so flights without a runway get a plausible one."
              + " <a href=\"add\">Start from that</a>, or <a href=\"import\">import a table</a>.");
    } else {
      periodsBody.showContent();
    }
    say("", Theme.Tone.MUTED);
  }

  /** Shows a message beside the tools, or without one what the tables have an effect on. */
  private void say(String text, Theme.Tone tone) {
    tools.say(text.isEmpty() ? shown.map(RunwaysPart::effect).orElse("") : text, tone);
  }

  private static String effect(Scenario scenario) {
    long open = scenario.flights().stream().filter(Flight::needsRunway).count();
    return (scenario.flights().isEmpty()
            ? ""
            : "The runway use serves %s of %s. "
                .formatted(Figures.whole(open), Figures.count(scenario.flights().size(), "flight")))
        + (scenario.settings().follows(Rule.RUNWAY_MODEL)
            ? "Double-click a cell to edit it."
            : "Rates and dependences need operational rules.");
  }

  @Focus
  void focus() {
    if (!body.setFocus()) {
      body.forceFocus();
    }
  }
}
