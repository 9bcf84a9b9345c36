package org.towbar.model;

import java.util.List;

/** An outline that is drawn behind the taxiways and plays no part in routing. */
public record Area(Kind kind, String name, List<Point> outline) {
  /** What the outline encloses. */
  public enum Kind {
    APRON,
    TERMINAL
  }

  public Area {
    outline = List.copyOf(outline);
  }

  public boolean contains(Point point) {
    return outline.size() > 2 && Polyline.around(outline).encloses(point);
  }
}
