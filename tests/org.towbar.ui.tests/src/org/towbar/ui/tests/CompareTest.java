package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.analysis.compare.Comparisons;
import org.towbar.analysis.compare.Variant;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.plugins.Services;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Workbench;

class CompareTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void theToolbarRunsTheComparisonAsAJobAndShowsItsTable() {
    workbench.menu("File", "Open the Sample");
    workbench.window().click("Compare");

    Grid table = workbench.window().table("Pushback").awaitRows(6);
    assertEquals(List.of("qpptw", "qpptw", "lp1", "lp1", "lp2", "lp2"), table.column("Method"));
    List<Variant> expected =
        Comparisons.run(Sample.scenario(), Services.all(Solver.class), Progress.NONE).variants();
    for (int row = 0; row < expected.size(); row++) {
      Plan plan = expected.get(row).plan();
      assertEquals(Keywords.of(plan.pushback()), table.cell(row, "Pushback"));
      assertEquals(plan.totalDelayMs() / 1000.0, delay(table, row), 0.5);
    }
    assertTrue(delay(table, 1) > delay(table, 0), "Pushbacks that block cost time");
  }

  private static double delay(Grid table, int row) {
    return Double.parseDouble(table.cell(row, "Total delay, s").replace(",", ""));
  }
}
