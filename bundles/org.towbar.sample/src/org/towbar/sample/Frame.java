package org.towbar.sample;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Point;

/** Coordinates that follow a runway or a taxilane: metres ahead, and metres to the right. */
record Frame(Point origin, double bearing) {
  Point at(double ahead, double right) {
    double sine = Math.sin(Math.toRadians(bearing));
    double cosine = Math.cos(Math.toRadians(bearing));
    return origin.plus(ahead * sine + right * cosine, ahead * cosine - right * sine);
  }

  /** A frame that starts at a point of this one and is turned clockwise. */
  Frame turned(double ahead, double right, double degrees) {
    return new Frame(at(ahead, right), bearing + degrees);
  }

  /** Points from pairs of ahead and right. */
  List<Point> points(double... pairs) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      points.add(at(pairs[i], pairs[i + 1]));
    }
    return points;
  }

  /** Where the line that runs {@code right} of this frame's axis meets the other frame's. */
  Point meet(double right, Frame other, double otherRight) {
    Point start = at(0, right);
    Point target = other.at(0, otherRight);
    double offset = Math.sin(Math.toRadians(start.bearingTo(target) - other.bearing));
    double slant = Math.sin(Math.toRadians(bearing - other.bearing));
    return at(start.distanceTo(target) * offset / slant, right);
  }
}
