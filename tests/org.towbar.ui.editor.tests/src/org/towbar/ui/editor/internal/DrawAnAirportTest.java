package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.drawing.map.Extent;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.Runway;
import org.towbar.model.Scenario;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.Scenarios;

class DrawAnAirportTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void fromNothingToAPlanThatSurvivesSaving(@TempDir Path folder) {
    workbench.menu("File", "New");
    MapPage map = new MapPage(workbench).looking(new Extent(0, -50, 1400, 400));
    map.click("Runway");
    map.click(0, 0);
    map.click(1400, 0);
    map.click("Taxiway");
    map.click(0, 0);
    map.click(0, 200);
    map.click(1400, 200);
    map.click(1400, 0);
    workbench.view("Properties").type("Name", "T");
    map.click("Row of stands");
    map.click(690, 290);
    map.click(600, 290);
    map.key('s');
    map.click(900, 290);
    map.key('h');
    map.click(0, 90);
    map.key(SWT.ESC);

    Layout layout = map.layout();
    assertEquals(List.of("09/27"), layout.places().runways().stream().map(Runway::name).toList());
    assertEquals(List.of("1", "2", "3", "4"), layout.stands().stream().map(Node::name).toList());
    assertEquals(6, layout.edges().stream().filter(edge -> edge.name().equals("T")).count());
    workbench.view("Problems").awaitText("No problems");

    Page flights = workbench.view("Flights");
    for (int i = 0; i < 3; i++) {
      flights.click("Add");
    }
    Plan plan = workbench.solve().plan();
    assertEquals(3, plan.flights().size());
    assertTrue(plan.totalDelayMs() > 0, "The first flight passes behind the second");

    Path file = folder.resolve("drawn.towbar");
    workbench.saveAs(file);
    Scenario saved = workbench.scenario();
    workbench.menu("File", "Close");
    Ui.until("the scenario to close", () -> workbench.service(Scenarios.class).all().isEmpty());
    workbench.open(file);
    assertEquals(saved, workbench.scenario());
    assertEquals(plan.flights(), workbench.solve().plan().flights());
    assertEquals(6, workbench.compare().runs().size());
  }
}
