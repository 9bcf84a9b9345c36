package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class WindowTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void theThemeSwitchesWidgetsThatAreAlreadyThere() {
    workbench.open(Airports.pier());
    Table table = workbench.view("Flights").table().table();
    int before = Ui.get(() -> table.getBackground().getRed());
    workbench.menu("View", "Dark Theme");
    Ui.until("the other theme", () -> Math.abs(table.getBackground().getRed() - before) > 128);
    workbench.menu("View", "Dark Theme");
    Ui.until("the first theme", () -> table.getBackground().getRed() == before);
  }

  @Test
  void aViewCanHaveTheWholeWindow() {
    workbench.open(Airports.pier());
    Composite flights = workbench.view("Flights").root();
    Ui.until("the first layout", () -> flights.getSize().y > 0);
    int height = Ui.get(() -> flights.getSize().y);
    workbench.menu("View", "Maximise");
    Ui.until("the view to grow", () -> flights.getSize().y > 2 * height);
    workbench.menu("View", "Maximise");
    Ui.until("the view to shrink", () -> flights.getSize().y == height);
  }

  @Test
  void everyPageOfTheGuideOpens() {
    workbench.menu("Help", "Guide");
    Page guide = workbench.dialog("Towbar Guide");
    Grid contents = guide.table();
    assertEquals("Tutorial", contents.cell(0, "Contents"));
    assertEquals("Installing Towbar", contents.cell(1, "Contents"));
    for (int row = 0; row < contents.rowCount(); row++) {
      contents.select(row);
      assertEquals(contents.cell(row, "Contents"), guide.text().lines().findFirst().orElseThrow());
    }
    Ui.act(() -> guide.root().getShell().close());
  }

  @Test
  void theKeyboardStaysInTheWindowWhenTheResultsAreEmpty() {
    workbench.view("Replay");
    workbench.open(Airports.pier());
    Composite map = workbench.map().root();
    Ui.act(() -> map.getShell().forceActive());
    Ui.until("the focus", () -> map.getDisplay().getFocusControl() != null);
    workbench.menu("View", "Results");
    Ui.until(
        "a visible control to have the focus",
        () ->
            Optional.ofNullable(map.getDisplay().getFocusControl())
                .filter(Control::isVisible)
                .isPresent());
  }
}
