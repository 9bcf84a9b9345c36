package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedPolygon;

/**
 * The ground that a parked aircraft covers: a fuselage, swept wings and a tailplane, scaled to its
 * length and span. Its nose wheel is on the stand's node, and it faces along the lead-in.
 */
public final class Footprint {

  private static final double NOSE_WHEEL_SHARE_OF_LENGTH = 0.12;

  /** The heading is taken over this much of the lead-in, so that a kink does not turn it. */
  private static final double HEADING_METRES = 15;

  /** The right half, nose first: x is a share of the span, and y of the length behind the nose. */
  private static final List<Point> HALF =
      List.of(
          new Point(0.02, 0),
          new Point(0.055, 0.1),
          new Point(0.055, 0.33),
          new Point(0.5, 0.56),
          new Point(0.5, 0.62),
          new Point(0.055, 0.55),
          new Point(0.04, 0.85),
          new Point(0.17, 0.95),
          new Point(0.17, 1));

  private final List<Point> outline;
  private final PreparedPolygon shape;

  private Footprint(List<Point> outline) {
    this.outline = List.copyOf(outline);
    Coordinate[] ring =
        Polyline.around(outline).points().stream()
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new);
    shape = new PreparedPolygon(new GeometryFactory().createPolygon(ring));
  }

  /** An aircraft on a stand. Empty if no lead-in says which way it faces. */
  public static Optional<Footprint> of(Layout layout, Node stand, AircraftType aircraft) {
    return bearing(layout, stand).map(bearing -> of(stand.position(), bearing, aircraft));
  }

  /** An aircraft with its nose wheel on a point, facing so many degrees clockwise from north. */
  public static Footprint of(Point noseWheel, double bearing, AircraftType aircraft) {
    List<Point> outline = new ArrayList<>();
    for (Point corner : HALF) {
      double ahead = (NOSE_WHEEL_SHARE_OF_LENGTH - corner.y()) * aircraft.lengthMetres();
      double right = corner.x() * aircraft.spanMetres();
      Point onAxis = noseWheel.ahead(bearing, ahead);
      outline.add(onAxis.ahead(bearing + 90, right));
      outline.add(0, onAxis.ahead(bearing - 90, right));
    }
    return new Footprint(outline);
  }

  /** Which way an aircraft on the stand faces, in degrees clockwise from north. */
  public static Optional<Double> bearing(Layout layout, Node stand) {
    for (Edge edge : layout.edgesAt(stand.id())) {
      Polyline line = layout.line(edge);
      Point behind =
          (edge.from().equals(stand.id()) ? line : line.reversed()).pointAt(HEADING_METRES);
      if (!behind.equals(stand.position())) {
        return Optional.of(behind.bearingTo(stand.position()));
      }
    }
    return Optional.empty();
  }

  /** The corners in order. The first is not repeated. */
  public List<Point> outline() {
    return outline;
  }

  public boolean overlaps(Footprint other) {
    return shape.intersects(other.shape.getGeometry());
  }
}
