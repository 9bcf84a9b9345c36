package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.ui.editor.internal.SmallAirport.edges;
import static org.towbar.ui.editor.internal.SmallAirport.nodes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.model.Edge;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Selection;

class MapGesturesTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage map;

  @BeforeEach
  void open() {
    map = MapPage.ofSmallAirport(workbench);
  }

  @Test
  void selectsByClickShiftClickDoubleClickAndMarquee() {
    map.click(400, 300);
    map.shiftClick(800, 300);
    assertEquals(nodes("s1", "s2"), map.selection());
    map.doubleClick(500, 206);
    assertEquals(edges("t1", "t2", "t3"), map.selection());
    map.click(600, 100);
    map.doubleClick(400, 200);
    assertEquals(edges("t1", "t2", "t3"), map.selection());
    map.click(600, 100);
    assertEquals(Selection.NONE, map.selection());
    map.click("Marquee");
    map.drag(300, 350, 500, 150);
    assertEquals(Selection.ofLayout(List.of("p", "s1"), List.of("l1")), map.selection());
    map.key(SWT.ESC);
    map.key(SWT.ESC);
    assertEquals(Selection.NONE, map.selection());
  }

  @Test
  void dragsAndNudgesANodeAndUndoesBoth() {
    map.drag(400, 300, 300, 350);
    Point dropped = map.layout().node("s1").position();
    map.assertNear(300, 350, dropped);
    map.key(SWT.ARROW_UP);
    assertEquals(dropped.plus(0, 1), map.layout().node("s1").position());
    workbench.menu("Edit", "Undo");
    workbench.menu("Edit", "Undo");
    assertEquals(SmallAirport.scenario(), workbench.scenario());
  }

  @Test
  void draggingPavementPansAndTheWheelZoomsAtTheCursor() {
    var before = map.pixel(0, 0);
    map.drag(600, 200, 700, 200);
    assertEquals(SmallAirport.scenario(), workbench.scenario());
    assertEquals(map.viewport().pixels(100), map.pixel(0, 0).x - before.x, 2);

    var at = map.pixel(800, 300);
    double scale = map.viewport().pixelsPerMetre();
    Ui.act(
        () -> {
          Event wheel = new Event();
          wheel.x = at.x;
          wheel.y = at.y;
          wheel.count = 3;
          map.canvas().notifyListeners(SWT.MouseVerticalWheel, wheel);
        });
    assertTrue(map.viewport().pixelsPerMetre() > scale);
    map.assertNear(800, 300, map.viewport().toWorld(at.x, at.y));
  }

  @Test
  void bendsAnEdgeAndStraightensItAgain() {
    map.click(500, 200);
    map.drag(600, 200, 600, 120);
    map.assertNear(600, 120, map.layout().edge("t2").bends().get(0));
    map.drag(600, 120, 650, 200);
    assertEquals(List.of(), map.layout().edge("t2").bends());
  }

  @Test
  void reconnectsAnEdgeByItsEnd() {
    map.click(0, 150);
    map.drag(0, 0, 200, 0);
    Node end = map.layout().node(map.layout().edge("west").to());
    map.assertNear(200, 0, end.position());
    assertEquals(end, map.layout().places().runwayEnd("09").orElseThrow().entries().get(0));
  }

  @Test
  void aNodeDroppedOnAnotherMergesWithIt() {
    map.drag(800, 200, 402, 201);
    assertEquals(4, map.layout().edgesAt("p").size());
    assertEquals(Optional.empty(), map.layout().findNode("q"));
  }

  @Test
  void keysCloseReverseAndSplit() {
    map.click(100, 200);
    for (char key : "coxb".toCharArray()) {
      map.key(key);
    }
    Edge edge = map.layout().edge("t1");
    assertTrue(edge.closed() && edge.oneWay());
    assertEquals("p", edge.from());
    map.assertNear(100, 200, map.layout().node(edge.to()).position());
  }

  @Test
  void escapeDropsASketchAndBackspaceAClick() {
    map.key('t');
    map.click(100, 300);
    map.click(200, 350);
    map.key(SWT.ESC);
    map.click(100, 100);
    map.click(300, 60);
    map.key(SWT.BS);
    map.doubleClick(500, 100);
    Edge drawn = map.layout().edge(map.selection().edges().iterator().next());
    assertEquals(9, map.layout().edges().size());
    assertEquals(List.of(), drawn.bends());
    map.key(SWT.ESC);
    map.click(400, 300);
    assertEquals(nodes("s1"), map.selection());
  }

  @Test
  void measuresWithoutChangingAnything() {
    map.click("Measure");
    map.click(400, 200);
    map.doubleClick(800, 200);
    String reading = Ui.get(map.editor().viewer().feedback()::text);
    assertTrue(reading.contains("400 m, 090°, 50 s"), reading);
    assertEquals(SmallAirport.scenario(), workbench.scenario());
  }

  @Test
  void deletingAStandInUseAsksFirst() {
    map.click(400, 300);
    map.edit(EditAction.DELETE);
    workbench.dialog("Delete").awaitText("1 flight uses stand A1");
    workbench.dialog("Delete").click("Cancel");
    assertEquals(SmallAirport.scenario(), workbench.scenario());
    map.edit(EditAction.DELETE);
    workbench.dialog("Delete").click("Delete Flights Too");
    Ui.until("the deletion", () -> workbench.scenario().flights().size() == 1);
    assertEquals(1, map.layout().stands().size());
    assertEquals(Selection.NONE, map.selection());
  }

  @Test
  void copiesIntoAnotherScenario() {
    map.edit(EditAction.SELECT_ALL);
    map.edit(EditAction.COPY);
    workbench.menu("File", "New");
    MapPage other = new MapPage(workbench);
    assertEquals(Selection.NONE, other.selection());
    other.edit(EditAction.PASTE);
    assertEquals(List.of("A1", "A2"), other.layout().stands().stream().map(Node::name).toList());
    assertEquals(2, other.layout().places().runwayEnd("09").orElseThrow().connections().size());
    assertEquals(8, other.selection().edges().size());
  }

  @Test
  void whatIsCutComesBackInPlaceFromTheMenu() {
    map.click(500, 200);
    map.edit(EditAction.CUT);
    assertEquals(2, map.layout().edgesAt("p").size());
    Ui.act(
        () -> {
          map.canvas().notifyListeners(SWT.MenuDetect, new Event());
          Arrays.stream(map.canvas().getMenu().getItems())
              .filter(item -> item.getText().startsWith("Paste in Place"))
              .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
        });
    assertEquals(SmallAirport.scenario().layout().nodes(), map.layout().nodes());
    assertEquals(3, map.layout().edgesAt("p").size());
  }

  @Test
  void theContextMenuIsAboutWhatIsUnderTheMouse() {
    map.click(400, 300);
    Event move = new Event();
    move.x = map.pixel(500, 200).x;
    move.y = map.pixel(500, 200).y;
    String items =
        Ui.get(
            () -> {
              map.canvas().notifyListeners(SWT.MouseMove, move);
              map.canvas().notifyListeners(SWT.MenuDetect, new Event());
              return Arrays.toString(map.canvas().getMenu().getItems());
            });
    assertEquals(edges("t2"), map.selection());
    assertTrue(items.contains("Split") && !items.contains("Show Route"), items);
  }

  @Test
  void aRowOfStandsLeavesOutThoseOnATaxiway() {
    map.click("Row of stands");
    map.click(500, 200);
    map.click(700, 200);
    assertEquals(SmallAirport.scenario(), workbench.scenario());
    map.click(600, 200);
    map.click(600, 110);
    assertEquals(
        SmallAirport.scenario().layout().stands().size() + 2, map.layout().stands().size());
  }
}
