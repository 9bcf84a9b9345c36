package org.towbar.io.layouts.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Exporter;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.gis.GeoPackageWriter;
import org.towbar.model.Layout;

/** Writes the layout for GIS. */
@Component(service = Exporter.class)
public final class GeoPackageExporter extends DrawingExporter {
  @Override
  public String label() {
    return "Layout for GIS";
  }

  @Override
  public String extension() {
    return "gpkg";
  }

  @Override
  ExportGrid grid(Layout layout) {
    return ExportGrid.forGis(layout);
  }

  @Override
  void write(List<Entity> entities, ExportGrid grid, OutputStream out) throws IOException {
    GeoPackageWriter.write(entities, grid.system(), ExportFields::type, out);
  }
}
