package org.towbar.ui.scenario.flights;

import java.util.List;
import java.util.function.UnaryOperator;
import org.towbar.io.Input;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.study.traffic.TrafficGenerator;
import org.towbar.ui.scenario.wizards.ScheduleWizard;
import org.towbar.ui.widgets.Clipboards;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** What the flights table's buttons and keys do to the active scenario. */
final class FlightActions {
  private final Scenarios scenarios;
  private final SharedSelection selection;
  private final Jobs jobs;
  private final StatusLine status;
  private String copiedText = "";
  private List<Flight> copied = List.of();

  FlightActions(Scenarios scenarios, SharedSelection selection, Jobs jobs, StatusLine status) {
    this.scenarios = scenarios;
    this.selection = selection;
    this.jobs = jobs;
    this.status = status;
  }

  private OpenScenario open() {
    return scenarios.active().orElseThrow();
  }

  void add() {
    try {
      append(open(), "add", List.of(FlightEdits.next(open().scenario())));
    } catch (IllegalArgumentException e) {
      Dialogs.inform("Cannot add a flight", Dialogs.describe(e));
    }
  }

  void delete(List<Flight> flights) {
    String what = Figures.count(flights.size(), "flight");
    open()
        .edit("delete " + what, scenario -> FlightEdits.remove(scenario, FlightEdits.ids(flights)));
    status.say("Deleted " + what);
  }

  /** Types into one column of some flights. Bad text throws, and changes none of them. */
  void set(List<Flight> flights, FlightField field, String text) {
    String what =
        flights.size() == 1
            ? "flight " + flights.get(0).id()
            : Figures.count(flights.size(), "flight");
    UnaryOperator<Flight> change =
        flight ->
            field.appliesTo(flight)
                ? field.write(flight, text, open().scenario().layout())
                : flight;
    open()
        .edit(
            "edit " + what,
            scenario -> FlightEdits.change(scenario, FlightEdits.ids(flights), change));
    if (field == FlightField.ID) {
      selection.set(Selection.ofFlights(List.of(change.apply(flights.get(0)).id())));
    }
  }

  /**
   * Copies text for a spreadsheet, and remembers the flights so that a paste here loses nothing.
   */
  void copy(List<Flight> flights, String text) {
    copied = flights;
    copiedText = text;
    Clipboards.copy(text);
  }

  /** Adds the clipboard's rows. If any of them cannot be read, the wizard takes over. */
  void paste() {
    OpenScenario target = open();
    String text = Clipboards.paste();
    if (text.isBlank()) {
      status.say("There is nothing to paste. Copy some rows of a spreadsheet first.");
    } else if (text.equals(copiedText)) {
      append(target, "paste", copied);
    } else {
      Scenario snapshot = target.scenario();
      jobs.start(
          "Pasting flights",
          task ->
              Schedules.read(
                  List.of(Input.ofText("Clipboard", text)),
                  snapshot,
                  ScheduleOptions.DEFAULTS,
                  task),
          schedule -> {
            if (schedule.badRows().isEmpty() && !schedule.flights().isEmpty()) {
              append(target, "paste", withoutDescriptions(schedule.flights()));
              schedule.notes().stream()
                  .findFirst()
                  .ifPresent(
                      note ->
                          status.say(
                              "Pasted with "
                                  + Figures.count(schedule.notes().size(), "warning")
                                  + ". "
                                  + note.message()));
            } else {
              ScheduleWizard.paste(target, jobs, text);
            }
          },
          failure -> ScheduleWizard.paste(target, jobs, text));
    }
  }

  /** Rows that went from this table to a spreadsheet come back with its last two columns. */
  private static List<Flight> withoutDescriptions(List<Flight> flights) {
    return flights.stream()
        .map(flight -> FlightField.withAttribute(flight, FlightsPart.NOTE, ""))
        .map(flight -> FlightField.withAttribute(flight, FlightsPart.DETAILS, ""))
        .toList();
  }

  void editAircraftTypes() {
    new AircraftDialog(Dialogs.shell(), open()).open();
  }

  void generate() {
    OpenScenario target = open();
    Scenario snapshot = target.scenario();
    new GenerateDialog(Dialogs.shell(), snapshot)
        .ask()
        .ifPresent(
            request ->
                jobs.start(
                    "Generating traffic",
                    task -> TrafficGenerator.generate(snapshot, request, task).flights(),
                    flights -> {
                      target.edit("generate traffic", scenario -> scenario.withFlights(flights));
                      status.say("Generated " + Figures.count(flights.size(), "flight"));
                    }));
  }

  private void append(OpenScenario target, String verb, List<Flight> flights) {
    int before = target.scenario().flights().size();
    target.edit(
        verb + " " + Figures.count(flights.size(), "flight"),
        scenario -> FlightEdits.append(scenario, flights));
    List<Flight> all = target.scenario().flights();
    selection.set(Selection.ofFlights(FlightEdits.ids(all.subList(before, all.size()))));
    status.say("Added " + Figures.count(flights.size(), "flight"));
  }
}
