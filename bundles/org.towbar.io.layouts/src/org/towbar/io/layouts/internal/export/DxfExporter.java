package org.towbar.io.layouts.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Exporter;
import org.towbar.io.layouts.internal.dxf.DxfWriter;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.model.Layout;

/** Writes the layout for CAD. */
@Component(service = Exporter.class)
public final class DxfExporter extends DrawingExporter {
  @Override
  public String label() {
    return "Layout for CAD";
  }

  @Override
  public String extension() {
    return "dxf";
  }

  @Override
  ExportGrid grid(Layout layout) {
    return ExportGrid.forCad(layout);
  }

  @Override
  void write(List<Entity> entities, ExportGrid grid, OutputStream out) throws IOException {
    List<Entity> all = new ArrayList<>(entities);
    all.addAll(DrawingLabels.of(entities, grid.metresPerUnit()));
    DxfWriter.write(all, grid.metresPerUnit(), out);
  }
}
