package org.towbar.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A runway's centre line, as seen from one end.
 *
 * @param start where the pavement begins
 * @param displacedMetres how far beyond the start the landing threshold lies
 */
public record RunwayAxis(
    String end,
    String runway,
    Point start,
    double bearing,
    double lengthMetres,
    double displacedMetres) {

  /** Some files give a runway as one node, or as a few that lie together. */
  private static final double SHORTEST_METRES = 300;

  /** Every end of every runway. */
  public static List<RunwayAxis> all(Layout layout) {
    List<RunwayAxis> axes = new ArrayList<>();
    for (Runway runway : layout.places().runways()) {
      Point first = runway.nodes().get(0).position();
      Point last = runway.nodes().get(runway.nodes().size() - 1).position();
      for (RunwayEnd end : runway.ends()) {
        Point start = end.threshold();
        Point stop = start.distanceTo(first) > start.distanceTo(last) ? first : last;
        axes.add(
            new RunwayAxis(
                end.name(),
                runway.name(),
                start,
                start.bearingTo(stop),
                start.distanceTo(stop),
                end.displacedMetres()));
      }
    }
    return axes;
  }

  /** Whether the runway is drawn long enough to tell its direction and its exits' places. */
  public boolean hasDirection() {
    return lengthMetres >= SHORTEST_METRES;
  }

  /** How far from the start a point lies, measured along the runway. */
  public double metresTo(Point point) {
    return start.metresAlong(bearing, point);
  }

  /** How much runway lies ahead of a point. */
  public double metresAfter(Point point) {
    return lengthMetres - metresTo(point);
  }

  public Point pointAt(double metres) {
    return start.ahead(bearing, metres);
  }

  /** The centre line, drawn on beyond the far end. */
  public Polyline line(double beyondMetres) {
    return Polyline.of(start, pointAt(lengthMetres + beyondMetres));
  }
}
