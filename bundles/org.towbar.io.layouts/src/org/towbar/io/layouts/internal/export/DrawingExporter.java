package org.towbar.io.layouts.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.towbar.io.LayoutExporter;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.model.Layout;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;

/** What the formats share: a layout is written with or without the traffic of a plan. */
abstract class DrawingExporter implements LayoutExporter {
  abstract ExportGrid grid(Layout layout);

  abstract void write(List<Entity> entities, ExportGrid grid, OutputStream out) throws IOException;

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(
        Scenario.of(plan.name(), plan.layout(), List.of()).withCredit(plan.credit()),
        LayoutEntities.traffic(plan),
        out);
  }

  @Override
  public void writeLayout(Scenario scenario, OutputStream out) throws IOException {
    write(scenario, Map.of(), out);
  }

  private void write(Scenario scenario, Map<String, Map<String, String>> traffic, OutputStream out)
      throws IOException {
    if (scenario.layout().nodes().isEmpty()) {
      throw new IOException("There is no layout to export");
    }
    try {
      ExportGrid grid = grid(scenario.layout());
      write(LayoutEntities.of(scenario, traffic, grid), grid, out);
    } catch (IllegalArgumentException e) {
      throw new IOException("The layout's coordinate system cannot be used: " + e.getMessage(), e);
    }
  }
}
