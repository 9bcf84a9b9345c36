package org.towbar.io.layouts.internal.export;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/**
 * The coordinates in which a layout is exported: those of the drawing that it came from, wherever
 * the format can hold them.
 *
 * @param system empty for a local grid
 */
record ExportGrid(
    Optional<CoordinateSystem> system, double metresPerUnit, Optional<GeoPoint> origin) {
  /** CAD needs lengths, so a layout that came in degrees goes in its UTM zone. */
  static ExportGrid forCad(Layout layout) {
    Optional<CoordinateSystem> own = own(layout);
    return own.filter(CoordinateSystem::isGeographic).isPresent()
        ? utm(layout)
        : new ExportGrid(own, layout.source().metresPerUnit(), layout.origin());
  }

  /**
   * A GIS takes the system's own unit. In degrees, a line over the 180th meridian would go round
   * the Earth.
   */
  static ExportGrid forGis(Layout layout) {
    Optional<CoordinateSystem> own = own(layout);
    if (own.isEmpty()) {
      return forCad(layout);
    }
    boolean atDateLine =
        own.get().isGeographic() && Math.abs(layout.origin().orElseThrow().longitude()) > 179;
    boolean nameless = own.get().epsgCode().isEmpty() && own.get().wkt().isEmpty();
    return atDateLine || nameless
        ? utm(layout)
        : new ExportGrid(own, own.get().metresPerUnit(), layout.origin());
  }

  private static Optional<CoordinateSystem> own(Layout layout) {
    String crs = layout.source().crs();
    return layout
        .origin()
        .map(origin -> CoordinateSystem.of(crs.isEmpty() ? CoordinateSystem.WGS_84 : crs));
  }

  private static ExportGrid utm(Layout layout) {
    return new ExportGrid(layout.origin().map(CoordinateSystem::utm), 1, layout.origin());
  }

  Coordinate place(Point point) {
    if (system.isEmpty()) {
      return new Coordinate(point.x() / metresPerUnit, point.y() / metresPerUnit);
    }
    Coordinate position = system.get().fromGeo(origin.orElseThrow().unproject(point));
    double scale = system.get().unitsPer(metresPerUnit);
    return new Coordinate(position.x / scale, position.y / scale);
  }
}
