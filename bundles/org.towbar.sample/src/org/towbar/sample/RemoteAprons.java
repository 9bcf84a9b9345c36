package org.towbar.sample;

import static org.towbar.model.EdgeKind.APRON;
import static org.towbar.model.WingspanCode.C;
import static org.towbar.model.WingspanCode.E;
import static org.towbar.sample.Arlanda.NORTH;
import static org.towbar.sample.Arlanda.WEST;
import static org.towbar.sample.Arlanda.Z;
import static org.towbar.sample.RunwayDrawing.PARALLEL_METRES;

/** The aprons away from the terminals. */
final class RemoteAprons {
  private RemoteAprons() {}

  static void draw(Drawing drawing) {
    cargo(drawing);
    apronG(drawing);
    apronK(drawing);
  }

  private static void cargo(Drawing drawing) {
    drawing.line("ZS", APRON, WEST.points(270, Z, 270, 860));
    Frame lane = WEST.turned(270, 860, -90);
    new StandRow(drawing, lane, -1).add(E, "S79 S78 S77 S76 S75 S74 S73");
    new StandRow(drawing, lane, 1).add(E, "R7 R6 R5 R4 R3 R2 R1");
    drawing.apron("Apron S", WEST.points(165, 385, 375, 385, 375, 910, 165, 910));
    drawing.building("Cargo", WEST.points(90, 480, 165, 480, 165, 880, 90, 880));
  }

  private static void apronG(Drawing drawing) {
    drawing.line("XC", APRON, NORTH.points(310, PARALLEL_METRES, 310, 430));
    Frame lane = NORTH.turned(310, 430, -90);
    new StandRow(drawing, lane, -1).add(C, "G141 G143 G145 G147");
    new StandRow(drawing, lane, 1).add(C, "G142 G144 G146 G148");
    drawing.apron("Apron G", NORTH.points(215, 250, 405, 250, 405, 470, 215, 470));
  }

  private static void apronK(Drawing drawing) {
    drawing.line(
        "XD",
        APRON,
        NORTH.points(500, PARALLEL_METRES, 500, 310, 1010, 310, 1010, PARALLEL_METRES));
    new StandRow(drawing, NORTH.turned(594, 310, 0), 1).add(C, "K1 K2 K3 K4 K5 K6 K7 K8");
    drawing.apron("Apron K", NORTH.points(465, 265, 1045, 265, 1045, 410, 465, 410));
    drawing.building("Hangars", NORTH.points(580, 410, 930, 410, 930, 490, 580, 490));
  }
}
