package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.model.Area;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.WingspanCode;
import org.towbar.ui.editor.internal.design.DesignViews;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class DesignTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage map;

  @BeforeEach
  void open() {
    map = MapPage.ofSmallAirport(workbench);
    workbench.awaitJobs();
  }

  private void drawBuilding() {
    map.key('g');
    map.click(500, 215);
    map.click(700, 215);
    map.click(700, 350);
    map.click(500, 350);
    map.click(500, 215);
  }

  private Area area() {
    return map.layout().areas().get(0);
  }

  @Test
  void aTaxiwayThroughAStandIsMarkedAtOnceAndListedFirst() {
    map.key('t');
    map.click(250, 200);
    map.click(300, 280);
    map.click(500, 280);
    map.click(550, 200);
    workbench.window().awaitText("new)");
    Grid problems = workbench.view("Problems").table();
    assertEquals("New warning", problems.cell(0, "Severity"));
    assertTrue(
        problems.cell(0, "Problem").contains("runs through a code C aircraft on stand A1"),
        problems.cell(0, "Problem"));
    assertEquals(1, Ui.get(map.editor().marks()::shortfalls).size());
    workbench.menu("Edit", "Undo");
    workbench.window().awaitText("No problems");
    assertEquals(List.of(), Ui.get(map.editor().marks()::shortfalls));
  }

  @Test
  void clearancesThatWereThereAtTheStartAreOneGroup() {
    Scenario small = SmallAirport.scenario();
    workbench.open(
        small.withSettings(
            small.settings().with(Clearance.TAXIWAY_TO_OBJECT.setting(WingspanCode.C), 90.0)));
    workbench.window().awaitText("2 tight clearances");
    Grid problems = workbench.view("Problems").table();
    assertTrue(problems.cell(0, "Problem").contains("parked aircraft in 2 places"));
    problems.select(0);
    Table table = workbench.view("Problems").find(Table.class);
    Ui.act(() -> table.notifyListeners(SWT.DefaultSelection, new Event()));
    assertTrue(problems.cell(2, "Problem").contains("code C needs 90 m"));
  }

  @Test
  void aBuildingIsDrawnCheckedReshapedMovedAndDeleted() {
    drawBuilding();
    assertEquals(List.of(Area.Kind.TERMINAL, 4), List.of(area().kind(), area().outline().size()));
    workbench.window().awaitText("1 tight clearance (1 new)");
    map.key('e');
    map.click(600, 300);
    map.drag(600, 350, 600, 390);
    map.assertNear(600, 390, area().outline().get(3));
    map.drag(600, 390, 600, 350);
    assertEquals(4, area().outline().size(), area()::toString);
    map.drag(600, 280, 600, 310);
    map.assertNear(500, 245, area().outline().get(0));
    workbench.window().awaitText("No problems");
    map.key('k');
    assertEquals(Area.Kind.APRON, area().kind());
    map.key(SWT.DEL);
    assertEquals(List.of(), map.layout().areas());
    workbench.menu("Edit", "Undo");
    assertEquals(Area.Kind.APRON, area().kind());
  }

  @Test
  void everyDragWithADrawingToolPansAndIsNoClick() {
    map.key('g');
    for (int i = 0; i < 2; i++) {
      Point before = map.viewport().centre();
      map.drag(600, 100, 700, 100);
      map.assertNear(before.x() - 100, before.y(), map.viewport().centre());
    }
  }

  @Test
  void theLargestAircraftFollowsEdits() {
    DesignViews design = map.editor().design();
    Ui.act(() -> design.colourBy(DesignViews.Colouring.CLEARANCES));
    workbench.awaitJobs();
    assertEquals(WingspanCode.F, Ui.get(design::largest).byEdge().get("t2"));
    drawBuilding();
    workbench.awaitJobs();
    assertFalse(
        Ui.get(design::largest).byEdge().getOrDefault("t2", WingspanCode.A).admits(WingspanCode.B));
  }
}
