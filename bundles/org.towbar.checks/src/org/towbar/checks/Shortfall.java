package org.towbar.checks;

import org.towbar.model.Point;

/** A clearance that is not kept: the two nearest points, and how far apart they should be. */
public record Shortfall(Point from, Point to, double neededMetres) {
  /** 0 where the two things touch or overlap. */
  public double foundMetres() {
    return from.distanceTo(to);
  }

  public double missingMetres() {
    return neededMetres - foundMetres();
  }

  public Point middle() {
    return from.towards(to, 0.5);
  }
}
