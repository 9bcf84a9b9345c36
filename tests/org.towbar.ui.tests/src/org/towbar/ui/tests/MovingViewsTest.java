package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Script;
import org.towbar.ui.testing.SecondProduct;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class MovingViewsTest {
  private static final String OWN_WINDOW = "Towbar views";

  @RegisterExtension final Workbench workbench = new Workbench();

  private static Page detach(Workbench workbench, String view) {
    workbench.view(view);
    workbench.menu("View", "Move the View");
    return workbench.dialog(OWN_WINDOW);
  }

  @Test
  void aViewInItsOwnWindowFollowsTheRunInBothArrangementsAndGoesHomeWhenClosed() {
    workbench.open(Airports.pier());
    Page own = detach(workbench, "Summary");
    workbench.solve();
    workbench.menu("View", "Layout");
    own.awaitText("All flights");
    assertTrue(Ui.get(own.root()::isVisible));

    Ui.act(() -> own.root().getShell().close());
    own.awaitClosed();
    Page summary = workbench.view("Summary");
    summary.awaitText("All flights");
    assertEquals(workbench.window().root(), Ui.get(summary.root()::getShell));
  }

  @Test
  void anEmptyStackGivesUpItsRoomUntilTheArrangementIsReset() {
    Composite runs = workbench.view("Runs").root();
    int height = Ui.get(() -> runs.getSize().y);
    Page own = detach(workbench, "Summary");
    Ui.until("Runs to grow", () -> runs.getSize().y > 2 * height);
    workbench.menu("View", "Reset");
    own.awaitClosed();
    Ui.until("Runs to shrink", () -> runs.getSize().y == height);
  }

  public static final class DetachAndQuit implements Script {
    @Override
    public void run(Workbench workbench) {
      detach(workbench, "Summary");
      workbench.menu("File", "Quit");
    }
  }

  public static final class FindItAgain implements Script {
    @Override
    public void run(Workbench workbench) {
      workbench.dialog(OWN_WINDOW).awaitText("All flights");
    }
  }

  @Test
  void theNextSessionHasTheViewsWhereTheyWere(@TempDir Path home) throws IOException {
    try (SecondProduct product = new SecondProduct(home, "", DetachAndQuit.class)) {
      product.awaitExit();
    }
    try (SecondProduct product = new SecondProduct(home, "", FindItAgain.class)) {
      product.awaitScript();
    }
  }
}
