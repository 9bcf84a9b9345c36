package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.OpenScenario;

class RunsTest extends ViewTestBase {
  private static Scenario faster(Scenario scenario) {
    return scenario.withSettings(Settings.DEFAULTS.with(Settings.SPEED, 10.0));
  }

  @Test
  void runsAreListedWithTheirSettingsAndChooseWhatIsShown() {
    solve(Apron.twoDepartures());
    solve(faster(Apron.twoDepartures()).withName("Faster"));
    Grid runs = show("Runs").table();
    assertEquals(1, runs.rowOf("Scenario", "Faster"));
    assertEquals(List.of("defaults", "speed 10"), runs.column("Settings"));
    assertEquals(List.of("205 s", "198 s"), runs.column("Delay"));
    runs.select(0);
    drawingWith(show("Summary"), "Total delay, 205 s");
    show("Runs").click("Remove the selected runs");
    runs.awaitRows(1);
    drawingWith(show("Summary"), "Total delay, 198 s");
  }

  @Test
  void twoRunsOfDifferentScenariosGiveTheirDifference() {
    solve(
        Apron.with(
            Apron.departure("FIRST", "S1", 0),
            Apron.departure("SECOND", "S2", 30),
            Apron.departure("GONE", "S3", 5000)));
    solve(Apron.with(Apron.departure("OTHER", "S1", 0)));
    solve(faster(Apron.twoDepartures()));
    show("Runs").table().awaitRows(3).select(0, 2);
    Page view = show("Difference");
    view.awaitText("Delay\n-7 s\nTaxi time\n-29 s");
    view.awaitText("1 flight routed only in the first run (GONE)");
    assertEquals(
        List.of("SECOND", "205", "198", "-7", "-16"),
        cells(
            view.table(),
            0,
            "Flight",
            "Delay before, s",
            "Delay after, s",
            "Change, s",
            "Taxi time change, s"));
    view.click("Swap");
    view.awaitText("Delay\n+7 s");
  }

  @Test
  void anEditMarksResultsStaleUntilItIsUndone() {
    solve(Apron.twoDepartures());
    OpenScenario open = workbench.active();
    Ui.act(() -> open.edit("change the speed", RunsTest::faster));
    Page summary = show("Summary");
    summary.awaitText("Stale: the scenario has changed");
    Grid runs = show("Runs").table();
    runs.rowOf("Run", "Stale: qpptw, blocking");
    workbench.menu("Edit", "Undo");
    runs.rowOf("Run", "qpptw, blocking");
    assertFalse(summary.text().contains("Stale"));
  }

  @Test
  void comparisonHasThePapersTablesAndTheOrderAtTheRunway() {
    workbench.open(Apron.twoDepartures());
    workbench.compare();
    Page view = show("Comparison");
    view.click("Totals");
    Grid variants = view.table("Pushback").awaitRows(6);
    assertEquals(
        List.of("qpptw", "blocking", "205"),
        cells(variants, 1, "Method", "Pushback", "Total delay, s"));
    // At-stand, SECOND is held 5 s until FIRST has cleared c, and waits 5 s more to follow it.
    assertEquals(
        List.of("qpptw", "+195", "1"),
        cells(view.table("Flights hit"), 0, "Method", "Additional delay, s", "Flights hit"));
    drawingWith(view, "qpptw, blocking\nTotal delay, s: 205");
    variants.select(0);
    drawingWith(show("Summary"), "Total delay, 10 s");
    view.click("Delayed flights");
    Grid flights = view.table("Most added");
    assertEquals(
        List.of("10", "205"),
        cells(flights, flights.rowOf("Flight", "SECOND"), "qpptw at-stand", "qpptw blocking"));
    view.click("Runway order");
    Grid order = view.table("Order blocking");
    // lp1 lets the one that began to push go first.
    assertEquals(
        List.of("FIRST, SECOND", "SECOND, FIRST"),
        cells(order, order.rowOf("Method", "lp1"), "Order at-stand", "Order blocking"));
    clickMark(view, "SECOND");
    assertEquals(Set.of("SECOND"), selection().flights());
  }
}
