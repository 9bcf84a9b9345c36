package org.towbar.ui.map;

import java.util.Optional;
import org.towbar.model.Point;

/**
 * A text with its place on the chart.
 *
 * @param subject what a click on it means
 * @param right how many pixels its centre lies to the right of its anchor, as {@code down} is below
 */
record Label(
    Style style,
    String text,
    Optional<Hit> subject,
    Point anchor,
    double right,
    double down,
    int width,
    int height) {
  /** What is named. */
  enum Style {
    RUNWAY,
    TAXIWAY,
    STAND,
    HOLDING_POINT,
    TERMINAL
  }

  boolean covers(Viewport viewport, Point at) {
    return Math.abs(viewport.x(anchor) + right - viewport.x(at)) <= width / 2.0 + 2
        && Math.abs(viewport.y(anchor) + down - viewport.y(at)) <= height / 2.0 + 2;
  }

  Label about(Hit hit) {
    return new Label(style, text, Optional.of(hit), anchor, right, down, width, height);
  }

  void paint(Pen pen) {
    // The nudge keeps a label that lies on half a pixel from rounding differently as the map pans.
    double x = pen.viewport().x(anchor) + right + 0.013;
    double y = pen.viewport().y(anchor) + down + 0.013;
    Viewport viewport = pen.viewport();
    if (x < -width
        || y < -height
        || x > viewport.width() + width
        || y > viewport.height() + height) {
      return;
    }
    int left = (int) Math.round(x) - width / 2;
    int top = (int) Math.round(y) - height / 2;
    switch (style) {
      case RUNWAY ->
          pen.tag(text, x, y, pen.color(Ink.RUNWAY_SIGN_TEXT), pen.color(Ink.RUNWAY_SIGN));
      case TAXIWAY -> pen.tag(text, x, y, pen.color(Ink.SIGN_TEXT), pen.color(Ink.SIGN));
      case HOLDING_POINT -> pen.tag(text, x, y, pen.color(Ink.RUNWAY_SIGN), pen.color(Ink.PAPER));
      case STAND -> pen.write(text, left, top, pen.lettering().bold(), pen.color(Ink.STAND));
      case TERMINAL -> pen.text(text, left, top, pen.color(Ink.TEXT));
    }
  }
}
