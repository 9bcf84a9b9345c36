package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.layout.GridLayout;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.Optimality;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.Run;

class FiguresTest extends ViewTestBase {
  @Test
  void everyEmptyViewSaysWhatToDo() {
    for (String view :
        List.of(
            "Runs",
            "Summary",
            "Replay",
            "Heat map",
            "Causes",
            "Statistics",
            "Flight results",
            "Timeline",
            "Time-distance",
            "Warnings")) {
      show(view).awaitText("No plan yet. Solve the scenario");
    }
    show("Comparison").awaitText("No comparison yet");
    show("Difference").awaitText("A difference needs two runs");
    workbench.open(Apron.twoDepartures());
    Page flights = show("Flight results");
    flights.follow("Solve");
    flights.table().rowOf("Flight", "SECOND");
  }

  @Test
  void summaryHasTheTotalTheWorstFlightAndTheFuel() {
    solve(Apron.twoDepartures());
    Page summary = show("Summary");
    drawingWith(summary, "Total delay, 205 s");
    summary.awaitText("Delayed\n1 of 2");
    // Two engines at 0.104 kg/s, off for 205 s.
    summary.awaitText("Saved by holding on stand\n43 kg");
    clickMark(summary, "Worst flight: SECOND, 205 s");
    summary.awaitText("Held 205 s on stand S2: FIRST was due to pass behind it.");
    select("FIRST");
    summary.awaitText("No delay.\nIt delayed flight SECOND by 205 s.");
  }

  @Test
  void aNarrowSummaryMakesRoomForItsLegend() {
    solve(Apron.twoDepartures());
    DrawingCanvas headline = drawingWith(show("Summary"), "Total delay");
    int height = Ui.get(() -> headline.getSize().y);
    int width = Ui.get(() -> headline.getSize().x);
    try {
      keepFreeBeside(headline, width - 100);
      Ui.until("the legend to take more rows", () -> headline.getSize().y > height);
    } finally {
      keepFreeBeside(headline, 0);
    }
    Ui.until("the rows to be given back", () -> headline.getSize().y <= height);
  }

  private static void keepFreeBeside(DrawingCanvas drawing, int pixels) {
    Ui.act(
        () -> {
          ((GridLayout) drawing.getParent().getLayout()).marginRight = pixels;
          drawing.requestLayout();
        });
  }

  @Test
  void aRankedStandOrEdgeIsTracedToItsFlights() {
    // PASSING reaches b at 35 s, and waits until PUSHING has cleared c at 215 s.
    solve(
        Apron.with(
            Apron.departure("PUSHING", "S2", 0),
            Apron.departure("PASSING", "S1", 20).withPushbackMs(0L)));
    Page heat = show("Heat map");
    Page summary = show("Summary");
    heat.table("Stand").awaitRows(1).select(0);
    summary.awaitText(
        "Pushbacks from stand S2 cost 1 flight 180 s\n12:00:35, flight PASSING: Waited 180 s");
    show("Heat map").click("Time waiting");
    heat.table("Edge").select(0);
    summary.awaitText("1 flight stood 180 s on edge ab");
    summary.awaitText("PUSHING was pushing back from stand S2.");
    summary.follow("Replay the first of these flights");
    show("Replay").awaitText("PASSING: Waited 180 s");
  }

  @Test
  void summaryHasTheOptimisersBound() {
    Scenario scenario = Apron.twoDepartures();
    Run run =
        solve(
            scenario.withSettings(
                Settings.DEFAULTS
                    .with(Settings.METHOD, "optimise")
                    .with(Settings.ITERATIONS, 50L)));
    show("Summary").awaitText(Optimality.of(run.plan()).orElseThrow().sentence());
  }

  @Test
  void flightsAreListedWorstFirstAndCanBeFiltered() {
    solve(Apron.twoDepartures());
    Page view = show("Flight results");
    Grid flights = view.table();
    assertEquals(0, flights.rowOf("Flight", "SECOND"));
    assertEquals(
        List.of("S2", "12:00:30", "12:03:55", "12:08:00"),
        cells(flights, 0, "Stand", "Ready", "TSAT", "Arrives"));
    view.click("Delayed only");
    assertEquals(List.of("SECOND"), flights.column("Flight"));
    view.click("Delayed only");
    view.type("Flight, stand, runway or cause", "s1");
    assertEquals(List.of("FIRST"), flights.column("Flight"));
    view.awaitText("1 of 2 flights");
    view.type("Flight, stand, runway or cause", "");
  }

  @Test
  void statisticsAreByHourAndByType() {
    solve(
        Apron.with(
            Apron.departure("A", "S1", 0),
            Apron.departure("B", "S2", 30),
            Apron.departure("C", "S3", 3600)));
    Page view = show("Statistics");
    view.click("By hour");
    Grid hours = view.table("Hour");
    assertEquals(
        List.of("2", "103", "205"),
        cells(hours, hours.rowOf("Hour", "12:00"), "Flights", "Mean, s", "Worst, s"));
    assertEquals("0", hours.cell(hours.rowOf("Hour", "13:00"), "Worst, s"));
    view.click("By type");
    assertEquals(
        List.of("departure", "3", "1", "68"),
        cells(view.table("Type"), 0, "Type", "Flights", "Delayed", "Mean, s"));
    view.click("Exits and entries");
    assertEquals(
        List.of("entry", "3", "100%"),
        cells(view.table("Used as"), 0, "Used as", "Flights", "Share"));
  }

  @Test
  void aFlightWithNoRouteIsListedWithItsReason() {
    Run run = solve(Apron.with(Apron.departure("FINE", "S1", 0), Apron.departure("R&D", "S9", 0)));
    String reason = run.plan().unrouted().get(0).reason();
    Grid warnings = show("Warnings").table();
    assertEquals(List.of("no route", "R&D", reason), warnings.row(warnings.rowOf("Flight", "R&D")));
    warnings.select(0);
    Page summary = show("Summary");
    summary.awaitText("Flight R&D has no route\n" + reason);
    summary.awaitText("1 flight without a route");
  }

  @Test
  void aPlanWithNoFlightsSaysSo() {
    Scenario scenario = Apron.with(Apron.departure("LOST", "S9", 0));
    solve(scenario);
    for (String view : List.of("Summary", "Replay", "Heat map", "Causes", "Timeline")) {
      show(view).awaitText("No flight has a route");
    }
  }

  @Test
  void aHiddenViewWaitsUntilItIsShown() {
    solve(Apron.twoDepartures());
    Grid flights = show("Flight results").table();
    flights.rowOf("Flight", "SECOND");
    Page timeline = show("Timeline");
    solve(Apron.with(Apron.departure("ONLY", "S1", 0)));
    drawingWith(timeline, "ONLY");
    assertEquals(2, flights.rowCount());
    show("Flight results");
    assertEquals(List.of("ONLY"), flights.awaitRows(1).column("Flight"));
  }
}
