package org.towbar.report.internal.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.towbar.model.Point;
import org.towbar.report.page.Svg;

/**
 * The part of the airport that a picture shows, north up.
 *
 * @param scale pixels to the metre
 */
record View(Point centre, double scale, double width, double height) {
  private static final double MARGIN = 36;
  private static final double LEAST_METRES = 100;

  /** Shows all the points as large as the width and the greatest height allow. */
  static View fitting(List<Point> points, double width, double mostHeight) {
    if (points.isEmpty()) {
      return new View(new Point(0, 0), 1, width, 2 * MARGIN);
    }
    DoubleSummaryStatistics east = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics north = points.stream().mapToDouble(Point::y).summaryStatistics();
    double across = Math.max(LEAST_METRES, east.getMax() - east.getMin());
    double up = Math.max(LEAST_METRES, north.getMax() - north.getMin());
    double scale = Math.min((width - 2 * MARGIN) / across, (mostHeight - 2 * MARGIN) / up);
    return new View(
        new Point((east.getMin() + east.getMax()) / 2, (north.getMin() + north.getMax()) / 2),
        scale,
        width,
        Math.ceil(up * scale + 2 * MARGIN));
  }

  double x(Point point) {
    return width / 2 + (point.x() - centre.x()) * scale;
  }

  double y(Point point) {
    return height / 2 - (point.y() - centre.y()) * scale;
  }

  boolean shows(Point point) {
    return x(point) >= 0 && x(point) <= width && y(point) >= 0 && y(point) <= height;
  }

  /** SVG path data for a line. */
  String path(List<Point> points) {
    return points.stream()
        .map(point -> Svg.number(x(point)) + " " + Svg.number(y(point)))
        .collect(Collectors.joining("L", "M", ""));
  }
}
