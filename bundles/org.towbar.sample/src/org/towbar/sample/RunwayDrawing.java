package org.towbar.sample;

import org.towbar.model.EdgeKind;

/** Draws a runway and the ways on and off it. Distances count from its first threshold. */
final class RunwayDrawing {
  /** From a runway's centre line to its parallel taxiway's. */
  static final double PARALLEL_METRES = 190;

  /** The pavement goes on this far, so that the last entry lies wholly on it. */
  private static final double OVERRUN_METRES = 15;

  private static final double HOLDING_METRES = 90;
  private static final double RAPID_EXIT_SLOPE = 1 / Math.tan(Math.toRadians(30));

  private final Drawing drawing;
  private final Frame frame;
  private final double length;
  private final int side;

  /** The side of the parallel taxiway is 1 for the right, and -1 for the left. */
  RunwayDrawing(Drawing drawing, String name, Frame frame, double length, int side) {
    this.drawing = drawing;
    this.frame = frame;
    this.length = length;
    this.side = side;
    drawing.line(
        name, EdgeKind.RUNWAY, frame.points(-OVERRUN_METRES, 0, length + OVERRUN_METRES, 0));
  }

  void holdingPoint(String name, double ahead) {
    drawing.holdingPoint(name, frame.at(ahead, side * HOLDING_METRES));
  }

  void entry(String name, double ahead) {
    drawing.line(name, EdgeKind.TAXIWAY, frame.points(ahead, 0, ahead, side * PARALLEL_METRES));
    holdingPoint(name, ahead);
  }

  /** A one-way exit at 30 degrees, for landings from the farther threshold. */
  void rapidExit(String name, double ahead) {
    double slope = ahead > length / 2 ? RAPID_EXIT_SLOPE : -RAPID_EXIT_SLOPE;
    drawing.oneWay(
        name, frame.points(ahead, 0, ahead + slope * PARALLEL_METRES, side * PARALLEL_METRES));
  }
}
