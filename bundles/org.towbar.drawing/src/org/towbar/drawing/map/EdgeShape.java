package org.towbar.drawing.map;

import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Polyline;

/** An edge with the geometry that drawing and picking need. */
public record EdgeShape(Edge edge, Polyline line, Extent extent, double lengthMetres) {
  static final double RUNWAY_WIDTH_METRES = 45;
  static final double TAXIWAY_WIDTH_METRES = 23;

  static EdgeShape of(Layout layout, Edge edge) {
    Polyline line = layout.line(edge);
    return new EdgeShape(edge, line, Extent.of(line.points()), line.lengthMetres());
  }

  /** The pavement's width: the edge's own, or the usual one for its kind. */
  public double widthMetres() {
    return widthMetresOf(edge);
  }

  public static double widthMetresOf(Edge edge) {
    Double own = edge.widthMetres();
    if (own != null) {
      return own;
    }
    return edge.kind() == EdgeKind.RUNWAY ? RUNWAY_WIDTH_METRES : TAXIWAY_WIDTH_METRES;
  }

  /** The direction of the line at a distance along it. */
  public double bearingAt(double metres) {
    return line.pointAt(metres - 1).bearingTo(line.pointAt(metres + 1));
  }

  /** The direction in which the line arrives at one of its two nodes. */
  double bearingInto(String nodeId) {
    return edge.to().equals(nodeId) ? bearingAt(lengthMetres) : (bearingAt(0) + 180) % 360;
  }
}
