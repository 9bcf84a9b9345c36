package org.towbar.io.layouts.internal.cleanup;

import java.util.List;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.model.Point;

/**
 * A stand and as much of its way to the taxiway as is drawn.
 *
 * @param points from the stand outwards; only the stand if no line is drawn
 */
record TracedLeadIn(StandPoint stand, List<Point> points) {
  static TracedLeadIn of(StandPoint stand) {
    return new TracedLeadIn(stand, List.of(stand.position()));
  }

  Point position() {
    return points.get(0);
  }
}
