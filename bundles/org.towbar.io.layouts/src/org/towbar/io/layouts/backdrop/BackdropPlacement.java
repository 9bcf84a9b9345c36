package org.towbar.io.layouts.backdrop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.model.Backdrop;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** Works out where a picture that knows its place lies behind a layout. */
public final class BackdropPlacement {
  private static final double FARTHEST_METRES = 30_000;

  private final PixelGrid grid;
  private final Layout layout;
  private final Optional<CoordinateSystem> system;

  private BackdropPlacement(PixelGrid grid, Layout layout) {
    this.grid = grid;
    this.layout = layout;
    Coordinate corner = grid.toGround().transform(new Coordinate(0, 0), new Coordinate());
    boolean likeDegrees =
        Math.abs(corner.x) <= 180
            && Math.abs(corner.y) <= 90
            && Math.abs(grid.toGround().getDeterminant()) < 1e-6;
    String crs =
        !grid.crs().isEmpty()
            ? grid.crs()
            : likeDegrees ? CoordinateSystem.WGS_84 : layout.source().crs();
    system = crs.isEmpty() ? Optional.empty() : Optional.of(CoordinateSystem.of(crs));
  }

  /**
   * The opaque backdrop for a picture of this size in pixels, if it has a world file or GeoTIFF
   * tags.
   *
   * @throws IOException with a message for the user, if it has those but cannot be placed by them
   */
  public static Optional<Backdrop> of(Path image, int width, int height, Layout layout)
      throws IOException {
    Optional<PixelGrid> grid = PixelGrid.of(image);
    try {
      return grid.isEmpty()
          ? Optional.empty()
          : Optional.of(new BackdropPlacement(grid.get(), layout).place(image, width, height));
    } catch (IllegalArgumentException e) {
      throw new IOException(image.getFileName() + " cannot place itself: " + e.getMessage(), e);
    }
  }

  /**
   * It is fitted through its middle, so that a projection's curvature is shared among its corners.
   */
  private Backdrop place(Path image, int width, int height) {
    Point centre = at(width / 2.0, height / 2.0);
    Point left = at(0, height / 2.0);
    Point right = at(width, height / 2.0);
    double bearing = left.bearingTo(right);
    double across = left.distanceTo(right);
    double down = at(width / 2.0, 0).metresAlong(bearing + 90, at(width / 2.0, height));
    if (down <= 0) {
      throw new IllegalArgumentException("it would be mirrored");
    }
    if (!layout.nodes().isEmpty()
        && centre.distanceTo(layout.nodes().get(0).position()) > FARTHEST_METRES + across) {
      throw new IllegalArgumentException(
          "it would lie far from the layout, so their coordinate systems must differ");
    }
    Point topLeft = centre.ahead(bearing, -across / 2).ahead(bearing + 90, -down / 2);
    return new Backdrop(
        image.toAbsolutePath().toString(),
        topLeft,
        across / width,
        bearing - 90,
        1,
        down / height / (across / width));
  }

  private Point at(double right, double down) {
    Coordinate ground = grid.toGround().transform(new Coordinate(right, down), new Coordinate());
    if (layout.origin().isPresent()) {
      CoordinateSystem known =
          system.orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "it names no coordinate system, and has no .prj file beside it"));
      return layout.origin().get().project(known.toGeo(ground.x, ground.y));
    }
    if (system.filter(CoordinateSystem::isGeographic).isPresent()) {
      throw new IllegalArgumentException(
          "it is in degrees, and the layout has no place on the Earth");
    }
    double metres =
        system.map(CoordinateSystem::metresPerUnit).orElse(layout.source().metresPerUnit());
    return new Point(ground.x * metres, ground.y * metres);
  }
}
