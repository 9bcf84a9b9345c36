package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.Ink;
import org.towbar.model.Point;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.results.internal.causes.Graph;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Run;

/** A flight that is picked in one view is marked in the others. */
class SelectionTest extends ViewTestBase {
  private Run run;

  @BeforeEach
  void solveTwoDepartures() {
    run = solve(Apron.twoDepartures());
  }

  private void awaitEverywhere(String id, String sentence) {
    show("Summary").awaitText(sentence);
    awaitSelectedRow(show("Flight results").table(), "Flight", id);
    Graph.of(workbench, show("Causes")).awaitSelected(id);
    show("Replay").awaitText(id + ": ");
  }

  @Test
  void fromTheTable() {
    Grid flights = show("Flight results").table();
    flights.select(flights.rowOf("Flight", "SECOND"));
    awaitEverywhere("SECOND", "Held 205 s");
    drawingWith(show("Time-distance"), "FIRST cost it 205 s");
    MapCanvas map = mapOf(show("Heat map"), run);
    Ui.act(map::fit);
    assertEquals(
        GcSurface.color(Ink.ROUTE.in(Palette.LIGHT)).getRGB(), colourAt(map, new Point(280, 0)));
    assertNotEquals(
        GcSurface.color(Ink.ROUTE.in(Palette.LIGHT)).getRGB(), colourAt(map, new Point(120, 0)));
  }

  @Test
  void aTableThatIsFilledLaterStillMarksIt() {
    workbench.solve();
    select("SECOND");
    awaitSelectedRow(show("Difference").table(), "Flight", "SECOND");
    workbench.compare();
    Page comparison = show("Comparison");
    comparison.click("Delayed flights");
    awaitSelectedRow(comparison.table("Most added"), "Flight", "SECOND");
  }

  @Test
  void fromTheTimeline() {
    Page timeline = show("Timeline");
    List<String> bars =
        tips(drawingWith(timeline, "SECOND: Hold")).stream()
            .filter(tip -> tip.contains(" from "))
            .map(tip -> tip.lines().findFirst().orElseThrow())
            .toList();
    assertEquals(
        List.of(
            "FIRST: Pushback 200 s from 12:00:00",
            "FIRST: Taxi 65 s from 12:03:20",
            "SECOND: Hold 205 s from 12:00:30",
            "SECOND: Pushback 200 s from 12:03:55",
            "SECOND: Taxi 45 s from 12:07:15"),
        bars);
    clickMark(timeline, "FIRST: Taxi");
    awaitEverywhere("FIRST", "It delayed flight SECOND");
  }

  @Test
  void fromTheTimeDistanceDiagram() {
    Page diagram = show("Time-distance");
    diagram.follow("take the most delayed one");
    clickMark(diagram, "FIRST cost it 205 s");
    drawingWith(diagram, "SECOND lost 205 s");
    awaitEverywhere("FIRST", "It delayed flight SECOND");
  }

  @Test
  void fromTheCauseGraphAtAnyZoom() {
    Graph graph = Graph.of(workbench, show("Causes"));
    int width = graph.box("SECOND").width;
    show("Causes").click("Zoom in");
    assertTrue(graph.box("SECOND").width > width);
    assertTrue(graph.box("FIRST").x < graph.box("SECOND").x);
    graph.click("SECOND");
    show("Causes").click("Fit to the view");
    awaitEverywhere("SECOND", "Held 205 s");
  }

  @Test
  void fromTheReplay() {
    MapCanvas map = mapOf(show("Replay"), run);
    Ui.act(() -> workbench.service(ReplayTime.class).set(Apron.NOON_MS + 100_000));
    Gestures.click(map, pixel(map, new Point(160, 40)));
    awaitEverywhere("SECOND", "Held 205 s");
    assertEquals(Apron.NOON_MS + 100_000, replayMs());
  }

  @Test
  void openingAFlightReplaysItsDelay() {
    show("Causes");
    Grid flights = show("Flight results").table();
    flights.open(flights.rowOf("Flight", "SECOND"));
    Ui.until("the moment when FIRST passes", () -> replayMs() == Apron.NOON_MS + 215_000);
    assertEquals(Set.of("SECOND"), selection().flights());
  }
}
