package org.towbar.io.layouts.internal.drawings;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.DrawingLayer;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Reads the drawings of CAD and GIS. */
@Component
public final class DrawingImporter implements Importer {
  @Override
  public String label() {
    return "DXF, Shapefile, GeoPackage or KML";
  }

  @Override
  public List<String> extensions() {
    return List.of("dxf", "shp", "zip", "gpkg", "kml", "kmz");
  }

  @Override
  public boolean recognises(Input input) {
    try {
      return DrawingFormat.of(input).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public List<DrawingLayer> layers(Input input, ImportOptions options, Progress progress)
      throws IOException {
    return new DrawingImport(DrawingFormat.of(input).orElseThrow(), input, options, progress)
        .layers();
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    return new DrawingImport(DrawingFormat.of(input).orElseThrow(), input, options, progress)
        .read();
  }
}
