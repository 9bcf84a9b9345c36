package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.model.FlightType;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.WingspanCode;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.widgets.EditAction;

/** On the {@link SmallAirport}, whose long edges are cut every 80 m. */
class ProceduresTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage map;
  private Page view;

  @BeforeEach
  void open() {
    map = MapPage.ofSmallAirport(workbench);
    view = workbench.view("Procedures");
  }

  private TaxiProcedures procedures() {
    workbench.awaitJobs();
    return workbench.scenario().operations().procedures();
  }

  private void selectStandA1() {
    view.click("Pushbacks");
    view.follow("Switch it on");
    map.click(400, 300);
    view.awaitText("Stand A1 has the procedures of its geometry");
  }

  @Test
  void draggingAStopMakesTheProceduresTheStandsOwnUntilTheyAreReset() {
    selectStandA1();
    assertEquals("Push 180 m, to face east", view.table().cell(0, "Procedure"));
    map.drag(320, 200, 160, 200);
    view.awaitText("has its own procedures");
    assertEquals(4, procedures().pushbacksOf("s1").size());
    map.assertNear(160, 200, procedures().pushbacksOf("s1").get(0).stop());
    assertEquals("Push 340 m, to face east", view.table().cell(0, "Procedure"));
    assertEquals(SmallAirport.scenario().layout(), map.layout());
    view.click("Reset");
    assertEquals(TaxiProcedures.NONE, procedures());
    workbench.menu("Edit", "Undo");
    view.awaitText("has its own procedures");
  }

  @Test
  void proceduresAreAddedLimitedAndRemoved() {
    selectStandA1();
    view.click("Own Power");
    assertEquals(List.of(new PushbackProcedure(null, null)), procedures().pushbacksOf("s1"));
    view.table().select(0);
    view.choose("Up to code", "B");
    view.awaitText("has no procedure for code C");
    view.click("Add Stop");
    map.click(640, 200);
    assertEquals(2, procedures().pushbacksOf("s1").size());
    map.click(640, 200);
    map.edit(EditAction.DELETE);
    assertEquals(
        List.of(new PushbackProcedure(null, WingspanCode.B)), procedures().pushbacksOf("s1"));
    assertEquals(SmallAirport.scenario().layout(), map.layout());
  }

  @Test
  void aTaxiwayGetsADirectionForARunway() {
    view.click("Directions");
    map.doubleClick(600, 200);
    view.type("For runways", "36");
    view.click("Prefer");
    view.awaitText("There is no runway 36");
    view.type("For runways", "9");
    view.click("Prefer");
    assertEquals(3, procedures().forwardsFor("09").size());
    assertEquals("east", view.table().cell(0, "Towards"));
    view.click("Reverse");
    assertEquals("west", view.table().cell(0, "Towards"));
    map.click(600, 200);
    view.click("Remove");
    assertEquals(2, procedures().directions().size());
    view.click("Remove");
    assertEquals(TaxiProcedures.NONE, procedures());
  }

  @Test
  void aRouteIsDrawnRenamedAndRemoved() {
    view.click("Standard routes");
    map.click(800, 300);
    view.click("Draw");
    map.click(400, 200);
    map.click(0, 200);
    map.key(SWT.CR);
    workbench.dialog("Standard Route").click("OK");
    StandardRoute drawn =
        new StandardRoute("Route 1", FlightType.DEPARTURE, "09", List.of("s2"), List.of("p", "w"));
    assertEquals(List.of(drawn), procedures().routes());
    assertEquals("is as quick as any way", view.table().cell(0, "With no traffic, it"));
    view.click("Edit…");
    Page dialog = workbench.dialog("Standard Route");
    dialog.type("Name", "West");
    dialog.click("OK");
    assertEquals(List.of(drawn.withName("West")), procedures().routes());
    view.click("Remove");
    assertEquals(List.of(), procedures().routes());
    workbench.menu("Edit", "Undo");
    assertEquals("West", view.table().cell(0, "Name"));
  }
}
