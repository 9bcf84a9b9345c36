package org.towbar.model;

import java.util.List;

/**
 * What a layout keeps of the CAD or GIS drawing that it came from, so that it can be given back in
 * the same coordinates.
 *
 * @param crs the coordinate system as a code such as {@code EPSG:27700}, as WKT or as PROJ
 *     parameters; empty for a local grid, or if there was no drawing
 * @param metresPerUnit the length of one unit of the drawing
 * @param backdropLines the lines that are only drawn behind the layout, in its metres
 */
public record SourceDrawing(String crs, double metresPerUnit, List<Polyline> backdropLines) {
  public static final SourceDrawing NONE = new SourceDrawing("", 1, List.of());

  public SourceDrawing {
    Limits.requireRange("A drawing's metres per unit", metresPerUnit, 1e-6, 1e6);
    backdropLines = List.copyOf(backdropLines);
  }
}
