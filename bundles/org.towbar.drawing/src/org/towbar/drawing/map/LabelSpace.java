package org.towbar.drawing.map;

import java.util.List;
import org.towbar.model.Point;
import org.towbar.model.SpatialIndex;

/** The room that labels have taken at one scale, over the whole airport. */
final class LabelSpace {
  private final double pixelsPerMetre;
  private final SpatialIndex<MapLabel> taken = new SpatialIndex<>();

  LabelSpace(double pixelsPerMetre) {
    this.pixelsPerMetre = pixelsPerMetre;
  }

  /** Takes the label's room, unless another label is within the gap of it. */
  boolean claim(MapLabel label, double gapPixels) {
    boolean free = taken.near(corners(label), gapPixels / pixelsPerMetre).isEmpty();
    if (free) {
      take(label);
    }
    return free;
  }

  /** Takes the label's room, whatever else is there. */
  void take(MapLabel label) {
    taken.add(label, corners(label));
  }

  private List<Point> corners(MapLabel label) {
    Point centre =
        label.anchor().plus(label.right() / pixelsPerMetre, -label.down() / pixelsPerMetre);
    double across = label.width() / 2.0 / pixelsPerMetre;
    double up = label.height() / 2.0 / pixelsPerMetre;
    return List.of(centre.plus(-across, -up), centre.plus(across, up));
  }
}
