package org.towbar.sample;

import org.towbar.model.WingspanCode;

/** Draws stands side by side along a taxilane, each as wide as its code letter needs. */
final class StandRow {
  private static final double LEAD_IN_METRES = 55;

  private final Drawing drawing;
  private final Frame lane;
  private final int side;
  private double usedMetres;

  /** The first stand lies at the frame's origin: on the right for side 1, on the left for -1. */
  StandRow(Drawing drawing, Frame lane, int side) {
    this.drawing = drawing;
    this.lane = lane;
    this.side = side;
    this.usedMetres = Double.NaN;
  }

  /** Adds stands whose names are separated by spaces. */
  StandRow add(WingspanCode code, String names) {
    double width = code == WingspanCode.C ? 46 : 70;
    for (String name : names.split(" ")) {
      double ahead = Double.isNaN(usedMetres) ? 0 : usedMetres + width / 2;
      drawing.stand(name, code, lane.at(ahead, side * LEAD_IN_METRES), lane.at(ahead, 0));
      usedMetres = ahead + width / 2;
    }
    return this;
  }
}
