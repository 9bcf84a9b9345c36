package org.towbar.ui.scenario.flights;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.Layout;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.ui.scenario.cells.CellEditor;
import org.towbar.ui.scenario.cells.EditableColumn;
import org.towbar.ui.scenario.cells.TableTools;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** The active scenario's flights, with the tools that change them. */
public final class FlightsPart {
  /** The titles of the columns that only describe a flight. */
  static final String NOTE = "Note";

  static final String DETAILS = "Details";

  private final Scenarios scenarios;

  private final FlightActions actions;
  private final Parts parts;
  private final Composite page;
  private final TableTools tools;
  private final Text filter;
  private final EmptyState body;
  private final DataTable<Flight> table;
  private final CellEditor<Flight> editor;
  private final AssignedRunways runways;
  private Optional<OpenScenario> shown = Optional.empty();
  private Layout layout = Layout.EMPTY;
  private List<Flight> flights = List.of();

  @Inject
  FlightsPart(
      Composite parent,
      Scenarios scenarios,
      SharedSelection selection,
      Jobs jobs,
      StatusLine status,
      Parts parts) {
    this.scenarios = scenarios;

    this.parts = parts;
    actions = new FlightActions(scenarios, selection, jobs, status);
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(12, 2)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(page);
    tools = new TableTools(page);
    filter = new Text(page, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
    body = new EmptyState(page, this::follow);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(body);
    table = new DataTable<>(body.content(), columns());
    showNoteEarly();
    table.identifyBy(Flight::id);
    table.decorateWith(this::decorate);
    editor =
        new CellEditor<>(
            table,
            Arrays.stream(FlightField.values()).map(this::editable).toList(),
            FlightField.TIME.ordinal(),
            this::say);
    runways =
        new AssignedRunways(
            jobs,
            () -> {
              if (!page.isDisposed()) {
                table.refresh();
              }
            });
    addTools();
    addKeys();
    addMenu(() -> selection.reveal(selection.get()));
    filter.addListener(SWT.Modify, event -> applyFilter());
    table.onSelect(picked -> selection.set(Selection.ofFlights(FlightEdits.ids(picked))));
    scenarios.changed().follow(page, this::refresh);
    selection
        .changed()
        .follow(
            page, () -> table.select(flight -> selection.get().flights().contains(flight.id())));
  }

  private List<Column<Flight>> columns() {
    List<Column<Flight>> columns = new ArrayList<>(FlightField.columns(() -> layout));
    columns.add(Column.text(NOTE, 190, flight -> fault(flight).orElseGet(() -> remark(flight))));
    columns.add(Column.text(DETAILS, 300, FlightsPart::details));
    return columns;
  }

  /** A fault must be seen without scrolling, so its column goes before the rarer fields. */
  private void showNoteEarly() {
    List<Integer> order =
        new ArrayList<>(Arrays.stream(table.table().getColumnOrder()).boxed().toList());
    order.add(FlightField.SLOT.ordinal(), order.remove(FlightField.values().length));
    table.table().setColumnOrder(order.stream().mapToInt(Integer::intValue).toArray());
  }

  private EditableColumn<Flight> editable(FlightField field) {
    return new EditableColumn<>(
        field.ordinal(),
        flight -> field.read(flight, layout),
        () -> field.hint(layout),
        (rows, text) -> actions.set(rows, field, text),
        field::appliesTo,
        field == FlightField.ID);
  }

  private Optional<String> fault(Flight flight) {
    return Stream.of(flight.origin(), flight.destination())
        .filter(place -> !place.isOpen())
        .flatMap(place -> layout.places().fault(place).stream())
        .findFirst();
  }

  /** The flight that it follows, and the attributes that have no column. */
  private static String details(Flight flight) {
    String previous = flight.details().previous();
    return Stream.concat(
            Stream.of("after " + previous).filter(text -> !previous.isEmpty()),
            flight.details().attributes().entrySet().stream()
                .filter(
                    one ->
                        !one.getKey().equals(FlightDetails.ROUTE)
                            && !one.getKey().equals(FlightDetails.REGISTRATION))
                .map(one -> one.getKey() + ": " + one.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static String remark(Flight flight) {
    if (flight.origin().equals(Place.ANY_STAND) || flight.destination().equals(Place.ANY_STAND)) {
      return "Stand to be allocated: see Stands";
    }
    if (!flight.aircraft().isEmpty() && !flight.hasKnownType()) {
      return "Unknown type, taken as medium";
    }
    return switch (flight.timeKind()) {
      case READY -> "";
      case AT_DESTINATION -> "Time is at the destination";
      case LANDING -> "Time is the landing";
    };
  }

  /** A runway that the flight does not name is only shown, in grey: it is not copied or edited. */
  private void decorate(Flight flight, TableItem item) {
    int runway = FlightField.RUNWAY.ordinal();
    item.setForeground(runway, flight.needsRunway() ? Theme.color(Theme.Tone.MUTED) : null);
    if (!runways.of(flight).isEmpty()) {
      item.setText(runway, "(" + runways.of(flight) + ")");
    }
    item.setForeground(
        FlightField.values().length,
        Theme.color(fault(flight).isPresent() ? Theme.Tone.ERROR : Theme.Tone.MUTED));
  }

  private void addTools() {
    tools.add("Add", "add", "Add a departure after the last flight", this::add);
    tools.add("Delete", "delete", "Delete the selected flights", this::delete);
    tools.add("Paste", "paste", "Add rows copied from a spreadsheet", actions::paste);
    tools.add(
        "Import",
        "import",
        "Read a schedule from a CSV, Excel, JSON or SSIM file",
        () -> follow("org.towbar.ui.importSchedule"));
    tools.add(
        "Generate", "generate", "Replace the flights with synthetic traffic", actions::generate);
    tools.add(
        "Aircraft",
        "flight",
        "Add aircraft types, or change their figures",
        actions::editAircraftTypes);
  }

  private void addKeys() {
    BooleanSupplier some = () -> table.table().getSelectionCount() > 0;
    Runnable copy = () -> actions.copy(table.selection(), table.selectionAsText());
    EditAction.COPY.handle(table.table(), some, copy);
    EditAction.CUT.handle(
        page,
        some,
        () -> {
          copy.run();
          delete();
        });
    EditAction.DELETE.handle(page, some, this::delete);
    EditAction.PASTE.handle(page, () -> scenarios.active().isPresent(), actions::paste);
    EditAction.FIND.handle(page, filter::setFocus);
  }

  private void addMenu(Runnable reveal) {
    Menu menu = new Menu(table.table());
    Map<String, Runnable> items = new LinkedHashMap<>();
    items.put("Edit\tF2", editor::open);
    items.put("Show on the Map", reveal);
    items.put("Copy", () -> EditAction.COPY.at(table.table()).ifPresent(Runnable::run));
    items.put("Paste", actions::paste);
    items.put("Delete", this::delete);
    items.forEach(
        (text, action) -> {
          MenuItem item = new MenuItem(menu, SWT.PUSH);
          item.setText(text);
          item.addListener(SWT.Selection, event -> action.run());
        });
    table.table().setMenu(menu);
  }

  private void add() {
    filter.setText("");
    actions.add();
    table.table().setFocus();
  }

  private void delete() {
    if (table.selection().isEmpty()) {
      say("Select the flights to delete first", Theme.Tone.WARNING);
    } else {
      actions.delete(table.selection());
    }
  }

  private void follow(String link) {
    switch (link) {
      case "add" -> add();
      case "paste" -> actions.paste();
      case "generate" -> actions.generate();
      default -> parts.execute(link);
    }
  }

  private void refresh() {
    Optional<Scenario> scenario = scenarios.active().map(OpenScenario::scenario);
    tools.setEnabled(scenario.isPresent());
    if (!scenarios.active().equals(shown)) {
      editor.close();
      shown = scenarios.active();
      flights = List.of();
      table.setRows(flights);
      table.unsort();
      filter.setText("");
    }
    layout = scenario.map(Scenario::layout).orElse(Layout.EMPTY);
    scenario.ifPresent(runways::follow);
    List<Flight> now = scenario.map(Scenario::flights).orElse(List.of());
    if (now == flights) {
      table.refresh();
    } else {
      editor.close();
      flights = now;
      table.setRows(now);
      say("", Theme.Tone.MUTED);
    }
    if (scenario.isEmpty()) {
      body.showNotice("<a href=\"org.towbar.ui.open\">Open</a> a scenario to see its flights.");
    } else if (now.isEmpty()) {
      body.showNotice(
          "No flights yet. <a href=\"org.towbar.ui.importSchedule\">Import a schedule</a>, <a href=\"generate\">generate traffic</a>, <a href=\"paste\">paste</a> from a spreadsheet, or <a href=\"add\">add one</a>.");
    } else {
      body.showContent();
    }
  }

  private void applyFilter() {
    table.setFilter(filter.getText());
    say("", Theme.Tone.MUTED);
  }

  /** Shows a message beside the tools, or without one the count of flights. */
  private void say(String text, Theme.Tone tone) {
    String count =
        (table.shown().size() < flights.size() ? Figures.whole(table.shown().size()) + " of " : "")
            + Figures.count(flights.size(), "flight");
    String zone =
        shown
            .flatMap(open -> open.scenario().operations().zone())
            .map(id -> ", on the clock of " + id.getId())
            .orElse("");
    String idle = flights.isEmpty() ? "" : count + zone + ". Double-click a cell to edit it.";
    tools.say(text.isEmpty() ? idle : text, tone);
  }

  @Focus
  void focus() {
    if (!body.setFocus()) {
      body.forceFocus();
    }
  }
}
