package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.HeatScale;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Aircraft;
import org.towbar.analysis.replay.Replay;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Run;

class MapsTest extends ViewTestBase {
  private static final Point STAND_2 = new Point(160, 40);

  private void setTime(int secondsAfterNoon) {
    Ui.act(() -> workbench.service(ReplayTime.class).set(Apron.NOON_MS + secondsAfterNoon * 1000L));
  }

  @Test
  void replayColoursAircraftByStateAndLightsWhatAPushbackBlocks() {
    Run run = solve(Apron.twoDepartures());
    MapCanvas map = mapOf(show("Replay"), run);
    Point blocked = new Point(60, 4);
    Point free = new Point(220, 4);
    setTime(100);
    assertEquals(
        GcSurface.color(Hues.of(Activity.HOLD).in(Palette.LIGHT)).getRGB(), colourAt(map, STAND_2));
    Aircraft pushing = new Replay(run.analysis()).at(replayMs()).get(0);
    assertEquals(
        GcSurface.color(Hues.of(Activity.PUSHBACK).in(Palette.LIGHT)).getRGB(),
        colourAt(map, pushing.position()));
    assertNotEquals(colourAt(map, free), colourAt(map, blocked));
    setTime(300);
    assertEquals(colourAt(map, new Point(60, -4)), colourAt(map, new Point(20, -4)));
    assertNotEquals(
        GcSurface.color(Hues.of(Activity.HOLD).in(Palette.LIGHT)).getRGB(), colourAt(map, STAND_2));
  }

  @Test
  void replayJumpsBetweenDelays() {
    Run run = solve(Apron.twoDepartures());
    Page view = show("Replay");
    MapCanvas map = mapOf(view, run);
    setTime(0);
    view.click("Next delay");
    assertEquals(Apron.NOON_MS + 30_000, replayMs());
    assertEquals(Set.of("SECOND"), selection().flights());
    view.awaitText("SECOND: Held");
    setTime(400);
    Gestures.key(map, 'n');
    view.awaitText("No delay begins after this time");
    Gestures.key(map, 'p');
    assertTrue(replayMs() < Apron.NOON_MS + 235_000);
  }

  @Test
  void replayScrubsPlaysToTheEndAndPausesWhenHidden() {
    Run run = solve(Apron.twoDepartures());
    Page view = show("Replay");
    MapCanvas map = mapOf(view, run);
    clickMark(view, "Drag to move in time");
    assertEquals(Apron.NOON_MS + 240_000, replayMs(), 5000);
    Combo speed = view.find(Combo.class);
    Ui.act(
        () -> {
          speed.setText("600×");
          speed.notifyListeners(SWT.Selection, new Event());
        });
    Gestures.key(map, ' ');
    Ui.until("the end", () -> replayMs() == Apron.NOON_MS + 480_000);
    Ui.act(
        () -> {
          speed.setText("1×");
          speed.notifyListeners(SWT.Selection, new Event());
        });
    view.click("Play (Space)");
    Ui.until("the replay to start again", () -> replayMs() < Apron.NOON_MS + 480_000);
    assertTrue(view.canClick("Pause (Space)"));
    show("Heat map");
    Ui.until("the pause", () -> view.canClick("Play (Space)"));
  }

  @Test
  void heatMapColoursTheWaitingAndSharesItsPlaces() {
    Run run = solve(Apron.twoDepartures());
    Page view = show("Heat map");
    MapCanvas map = mapOf(view, run);
    view.click("Delay caused");
    view.table("Root cause").awaitRows(1);
    view.click("Time waiting");
    Ui.act(map::fit);
    HeatScale scale = HeatScale.upTo(205_000);
    Point leadIn = new Point(160, 20);
    RGB hottest = GcSurface.color(new Colour(HeatScale.rgb(scale.classOf(205_000)))).getRGB();
    assertEquals(hottest, colourAt(map, leadIn));
    assertNotEquals(hottest, colourAt(map, new Point(0, 20)));
    Gestures.click(map, pixel(map, leadIn));
    assertEquals(Set.of("to S2"), selection().edges());
    assertEquals("205 s on the lead-in of stand S2", Ui.get(map::getToolTipText));
    awaitSelectedRow(view.table("Edge"), "Lost, s", "205");
  }

  @Test
  void replayKeepsTheWholeAirportInViewUntilItIsMoved() {
    Scenario apron = Apron.twoDepartures();
    List<Node> nodes = new ArrayList<>(apron.layout().nodes());
    List<Edge> edges = new ArrayList<>(apron.layout().edges());
    nodes.add(Node.of("far", NodeKind.JUNCTION, "", new Point(0, -3000)));
    edges.add(Edge.of("unused", "a", "far", EdgeKind.TAXIWAY));
    Run run = solve(Scenario.of("Long apron", Layout.of(nodes, edges), apron.flights()));
    MapCanvas map = mapOf(show("Replay"), run);
    Viewport small = Ui.get(map::viewport);
    assertTrue(small.visible().contains(Ui.get(map::airport).extent()));

    workbench.menu("View", "Maximise");
    Ui.until("a closer fit", () -> map.viewport().pixelsPerMetre() > small.pixelsPerMetre());
    Gestures.key(map, '+');
    double zoomed = Ui.get(map::viewport).pixelsPerMetre();
    workbench.menu("View", "Maximise");
    Ui.until("the map to shrink", () -> map.viewport().height() == small.height());
    assertEquals(zoomed, Ui.get(map::viewport).pixelsPerMetre());
    Gestures.key(map, 'f');
  }

  @Test
  void aLongCreditTakesOneLineAndIsWholeInItsTooltipAndInPictures() {
    String credit = "Surveyed for this test by nobody. ".repeat(6) + "Final.";
    Run run = solve(Apron.twoDepartures().withCredit(credit));
    MapCanvas map = mapOf(show("Replay"), run);
    awaitFrame();
    assertEquals(credit, tipAboveCorner(map, 10));
    assertNull(tipAboveCorner(map, 28));
    assertTrue(Ui.get(map::toSvg).contains("Final."));
  }

  private static String tipAboveCorner(MapCanvas map, int pixelsUp) {
    return Ui.get(
        () -> {
          Event move = new Event();
          move.x = map.viewport().width() - 40;
          move.y = map.viewport().height() - pixelsUp;
          map.notifyListeners(SWT.MouseMove, move);
          return map.getToolTipText();
        });
  }
}
