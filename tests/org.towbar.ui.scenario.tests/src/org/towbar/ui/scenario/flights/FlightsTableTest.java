package org.towbar.ui.scenario.flights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.io.Input;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.widgets.Clipboards;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

class FlightsTableTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private Page view;
  private Grid table;

  @BeforeEach
  void open() {
    workbench.open(Airports.pier());
    view = workbench.view("Flights");
    table = view.table();
  }

  private Flight flight(int index) {
    return workbench.scenario().flights().get(index);
  }

  private void paste(String text) {
    Ui.act(() -> Clipboards.copy(text));
    view.click("Paste");
  }

  @Test
  void sortsStandsByTheirNumbersAndFilters() {
    table.sortBy("Stand");
    assertEquals(List.of("A9", "A10"), table.column("Stand"));
    table.sortBy("Stand");
    assertEquals(List.of("A10", "A9"), table.column("Stand"));
    table.sortBy("Flight");
    view.type("Filter", "a10 DEP");
    assertEquals(List.of("TB1"), table.column("Flight"));
    view.awaitText("1 of 2 flights");
    view.type("Filter", "");
    table.awaitRows(2);
  }

  @Test
  void editsEachColumnInPlaceAndUndoes() {
    table.edit(0, "Flight", "SK1");
    table.edit(0, "Type", "a");
    table.edit(0, "Time", "7:05");
    table.edit(0, "Stand", "A9");
    table.edit(0, "Runway", "27");
    table.edit(0, "Aircraft", "A320");
    table.edit(0, "Pushback, s", "12.5");
    assertEquals(
        new Flight(
            "SK1",
            FlightType.ARRIVAL,
            Place.runway("27"),
            Place.stand("A9"),
            425 * 60_000,
            Flight.TimeKind.READY,
            "A320",
            12_500L),
        flight(0));
    for (int i = 0; i < 7; i++) {
      workbench.menu("Edit", "Undo");
    }
    assertEquals(Airports.pier(), workbench.scenario());
  }

  @Test
  void refusesBadTextWithTheReason() {
    table.edit(0, "Time", "25:00");
    view.awaitText("\"25:00\" is not a time");
    table.edit(0, "Flight", "TB2");
    view.awaitText("Two flights have the id TB2");
    assertEquals(Airports.pier(), workbench.scenario());
  }

  @Test
  void marksAStandThatTheLayoutLacks() {
    table.edit(0, "Stand", "Z1");
    assertEquals("There is no stand Z1", table.cell(0, "Note"));
  }

  @Test
  void addsAndDeletes() {
    view.click("Add");
    assertEquals(List.of(2), table.awaitRows(3).selectedRows());
    assertEquals("06:02:10", table.cell(2, "Time"));
    table.select(0, 2);
    Gestures.edit(table.table(), EditAction.DELETE);
    assertEquals(List.of("TB2"), table.column("Flight"));
  }

  @Test
  void sharesItsSelection() {
    SharedSelection selection = workbench.service(SharedSelection.class);
    table.select(1);
    assertEquals(Set.of("TB2"), Ui.get(() -> selection.get().flights()));
    Ui.act(() -> selection.set(Selection.ofFlights(List.of("TB1"))));
    assertEquals(List.of(0), table.selectedRows());
  }

  @Test
  void pastesRowsFromASpreadsheet() {
    paste("SK7\tarrival\t06:20\tA9\t27\tB738\r\nTB1\tdeparture\t06:50\tA9\t9\t\r\n");
    assertEquals(List.of("TB1", "TB2", "SK7", "TB1#2"), table.awaitRows(4).column("Flight"));
    assertEquals(
        List.of("SK7", "arrival", "06:20:00", "A9", "27", "", "B738", "", "", "", "", "", ""),
        table.row(2));
  }

  @Test
  void aPasteWithABadRowGoesToTheWizard() {
    paste("SK7\tarrival\t06:20\tA9\t27\tB738\nSK8\tarrival\tsoon\tA9\t27\tB738\n");
    Page wizard = workbench.dialog("Paste Flights");
    wizard.click("Next >");
    assertTrue(wizard.table("What").cell(0, "What").startsWith("Line 2"));
    wizard.click("Finish");
    assertEquals(List.of("TB1", "TB2", "SK7"), table.column("Flight"));
  }

  @Test
  void whatItCopiesReadsBackAsASchedule() throws IOException {
    table.edit(0, "Pushback, s", "90");
    table.edit(1, "Type", "tow");
    table.edit(1, "To stand", "A10");
    table.select(0, 1);
    Gestures.edit(table.table(), EditAction.COPY);
    Scenario scenario = workbench.scenario();
    Input copied = Input.ofText("Clipboard", Ui.get(Clipboards::paste));
    assertEquals(
        scenario.flights(),
        Schedules.read(List.of(copied), scenario, ScheduleOptions.DEFAULTS, Progress.NONE)
            .flights());
  }

  @Test
  void aCopiedNameStaysTextInASpreadsheetAndPastesBackAsItWas() {
    table.edit(0, "Flight", "=1+1");
    Gestures.edit(table.table(), EditAction.CUT);
    assertTrue(Ui.get(Clipboards::paste).contains("\n'=1+1\t"));
    view.click("Paste");
    assertEquals(List.of("TB2", "=1+1"), table.column("Flight"));
  }

  @Test
  void generatesTraffic() {
    view.click("Generate");
    Page dialog = workbench.dialog("Generate Traffic");
    Text first = dialog.field("Movements", Text.class);
    assertEquals(Ui.get(first::getText), Ui.get(first::getSelectionText));
    dialog.type("Movements", "many");
    assertFalse(dialog.canClick("Generate"));
    dialog.type("Movements", "2");
    dialog.type("Arrivals, %", "100");
    dialog.click("Generate");
    Ui.until("new flights", () -> table.column("Type").equals(List.of("arrival", "arrival")));
    workbench.menu("Edit", "Undo generate");
    assertEquals(Airports.pier(), workbench.scenario());
  }

  @Test
  void aTurnaroundStaysLinkedAsItsFlightsAreEdited() {
    paste("Arr flight\tSTA\tDep flight\tSTD\tPax\nSK1\t23:00\tSK2\t23:50\t90\n");
    table.awaitRows(4).edit(2, "Flight", "SK9");
    assertEquals("after SK9; Pax: 90", table.cell(3, "Details"));
    table.edit(3, "Slot", "00:10");
    table.edit(3, "Route", "ABC1D");
    assertEquals(Clock.DAY_MS + 600_000, flight(3).details().slotMs());
    assertEquals("ABC1D", flight(3).details().attribute(FlightDetails.ROUTE));
    table.select(2);
    Gestures.edit(table.table(), EditAction.DELETE);
    assertEquals("", flight(2).details().previous());
  }

  @Test
  void anUnknownAircraftCanBeAdded() {
    table.edit(0, "Aircraft", "ZZ10");
    view.click("Aircraft");
    Page dialog = workbench.dialog("Aircraft Types");
    dialog.type("Type", "ZZ10");
    dialog.click("Add or Change");
    dialog.awaitText("needs a wake class");
    dialog.type("Like", "B744");
    dialog.type("Span (m)", "70");
    dialog.click("Add or Change");
    assertEquals("this scenario", dialog.table().cell(0, "From"));
    dialog.click("Close");
    table.edit(1, "Aircraft", "zz10");
    assertEquals(
        List.of(70.0, 70.0),
        List.of(flight(0).aircraftType().spanMetres(), flight(1).aircraftType().spanMetres()));
  }
}
