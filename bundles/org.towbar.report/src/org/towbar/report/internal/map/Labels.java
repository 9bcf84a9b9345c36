package org.towbar.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Point;
import org.towbar.report.page.Colours;
import org.towbar.report.page.Svg;
import org.towbar.report.page.Svg.Anchor;

/** Writes labels on a map, first come first served, leaving out any that would overlap another. */
final class Labels {
  private static final double BADGE_RADIUS = 9;
  private static final int DIRECTIONS = 8;

  private record Box(double x, double y, double width, double height) {
    boolean overlaps(Box other) {
      return Math.abs(x - other.x) < (width + other.width) / 2
          && Math.abs(y - other.y) < (height + other.height) / 2;
    }
  }

  private final Svg svg;
  private final View view;
  private final List<Box> taken = new ArrayList<>();

  Labels(Svg svg, View view) {
    this.svg = svg;
    this.view = view;
  }

  /** Keeps labels off a point. */
  void avoid(Point point) {
    taken.add(new Box(view.x(point), view.y(point), 8, 8));
  }

  /** Writes text just beyond a point, as seen from another. */
  void beyond(Point from, Point point, String text, double size, String colour, String weight) {
    double angle = Math.toRadians(from.bearingTo(point));
    double width = Svg.textWidth(text, size);
    Box box =
        new Box(
            view.x(point) + Math.sin(angle) * (width / 2 + 6),
            view.y(point) - Math.cos(angle) * (size / 2 + 6),
            width + 5,
            size + 1);
    if (claim(box)) {
      svg.text(
          box.x(), box.y() + size * 0.35, text, size, colour, Anchor.MIDDLE, "font-weight", weight);
    }
  }

  /** A number in a circle, on a line from the point to the nearest free place. */
  void badge(Point point, int number) {
    for (int attempt = 0; view.shows(point) && attempt < 3 * DIRECTIONS; attempt++) {
      int ring = attempt / DIRECTIONS;
      double reach = 26 + 16 * ring;
      double angle = 2 * Math.PI * (attempt + 1) / DIRECTIONS;
      Box box =
          new Box(
              view.x(point) + reach * Math.sin(angle),
              view.y(point) - reach * Math.cos(angle),
              2 * BADGE_RADIUS + 2,
              2 * BADGE_RADIUS + 2);
      if (claim(box)) {
        svg.line(view.x(point), view.y(point), box.x(), box.y(), Colours.INK);
        svg.add(
            "circle",
            "",
            "cx",
            box.x(),
            "cy",
            box.y(),
            "r",
            BADGE_RADIUS,
            "fill",
            Colours.PAPER,
            "stroke",
            Colours.INK);
        svg.text(
            box.x(),
            box.y() + 4,
            Integer.toString(number),
            11,
            Colours.INK,
            Anchor.MIDDLE,
            "font-weight",
            "bold");
        return;
      }
    }
  }

  private boolean claim(Box box) {
    boolean inside =
        Math.abs(box.x() - view.width() / 2) < (view.width() - box.width()) / 2
            && Math.abs(box.y() - view.height() / 2) < (view.height() - box.height()) / 2;
    return inside && taken.stream().noneMatch(box::overlaps) && taken.add(box);
  }
}
