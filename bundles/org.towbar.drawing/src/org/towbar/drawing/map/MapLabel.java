package org.towbar.drawing.map;

import java.util.Optional;
import org.towbar.drawing.Box;
import org.towbar.drawing.Typeface;
import org.towbar.model.Point;

/**
 * A text with its place on the airport.
 *
 * @param subject what a click on it means
 * @param right how many pixels its centre lies to the right of its anchor, as {@code down} is below
 */
record MapLabel(
    Style style,
    String text,
    Optional<MapHit> subject,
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

  Box box(Viewport viewport) {
    return new Box(
        (int) (viewport.x(anchor) + right) - width / 2,
        (int) (viewport.y(anchor) + down) - height / 2,
        width,
        height);
  }

  MapLabel about(MapHit hit) {
    return new MapLabel(style, text, Optional.of(hit), anchor, right, down, width, height);
  }

  void paint(MapPen pen) {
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
          pen.tag(text, x, y, pen.colour(Ink.RUNWAY_SIGN_TEXT), pen.colour(Ink.RUNWAY_SIGN));
      case TAXIWAY -> pen.tag(text, x, y, pen.colour(Ink.SIGN_TEXT), pen.colour(Ink.SIGN));
      case HOLDING_POINT -> pen.tag(text, x, y, pen.colour(Ink.RUNWAY_SIGN), pen.colour(Ink.PAPER));
      case STAND -> pen.surface().text(text, left, top, Typeface.SMALL_BOLD, pen.colour(Ink.STAND));
      case TERMINAL -> pen.text(text, left, top, pen.colour(Ink.TEXT));
    }
  }
}
