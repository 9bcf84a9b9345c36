package org.towbar.sample;

import static org.towbar.model.EdgeKind.APRON;
import static org.towbar.model.WingspanCode.C;
import static org.towbar.model.WingspanCode.D;
import static org.towbar.model.WingspanCode.E;
import static org.towbar.sample.Arlanda.NORTH;
import static org.towbar.sample.Arlanda.WEST;
import static org.towbar.sample.Arlanda.Z;
import static org.towbar.sample.RunwayDrawing.PARALLEL_METRES;

import java.util.List;
import org.towbar.model.Point;

/** The terminals, their piers, and the cul-de-sacs between the piers. */
final class Terminals {
  /** Where the cul-de-sacs off taxiway Z end, east of runway 01L. */
  private static final double LANE_END = 720;

  private static final int NORTH_SIDE = 1;
  private static final int SOUTH_SIDE = -1;

  private final Drawing drawing;

  private Terminals(Drawing drawing) {
    this.drawing = drawing;
  }

  static void draw(Drawing drawing) {
    Terminals terminals = new Terminals(drawing);
    terminals.westPiers();
    terminals.pierF();
    terminals.outlines();
  }

  private void westPiers() {
    culDeSac("ZA", 860);
    row(860, SOUTH_SIDE).add(C, "61 62 63 64 65 66 67 68");
    row(860, NORTH_SIDE).add(C, "52 54 56 58 60");
    culDeSac("ZB", 1060);
    row(1060, SOUTH_SIDE).add(C, "51 53 55 57 59");
    row(1060, NORTH_SIDE).add(C, "31 33 35 37 39 41 43");

    // The lane in front of Sky City is a loop, so a pushback there can be avoided.
    drawing.line("ZC", APRON, WEST.points(1260, Z, 1260, 785, 1440, 785, 1440, Z));
    row(1260, SOUTH_SIDE).add(C, "32 34 36 38 40 42 44");
    row(1440, NORTH_SIDE).add(D, "1 3 5").add(E, "7 9");

    culDeSac("ZD", 1660);
    row(1660, SOUTH_SIDE).add(D, "2 4 6").add(E, "8 10");
    row(1660, NORTH_SIDE).add(D, "11 13").add(E, "15 17 19");
    culDeSac("ZE", 1880);
    row(1880, SOUTH_SIDE).add(D, "12 14").add(E, "16 18 20");
    row(1880, NORTH_SIDE).add(E, "E101 E102 E103 E104");
  }

  private void culDeSac(String name, double ahead) {
    drawing.line(name, APRON, WEST.points(ahead, Z, ahead, LANE_END));
  }

  private StandRow row(double ahead, int side) {
    return new StandRow(drawing, WEST.turned(ahead, LANE_END, -90), side);
  }

  private void pierF() {
    drawing.line("XA", APRON, NORTH.points(-120, PARALLEL_METRES, -120, 570));
    new StandRow(drawing, NORTH.turned(-120, 570, -90), 1)
        .add(C, "F33L F33R")
        .add(E, "F35 F37")
        .add(C, "F39L F39R");
    new StandRow(drawing, NORTH.turned(-120, 570, -90), -1)
        .add(C, "E105 E106")
        .add(E, "E107 E108")
        .add(C, "E109 E110");
    drawing.line("XB", APRON, NORTH.points(100, PARALLEL_METRES, 100, 570));
    new StandRow(drawing, NORTH.turned(100, 570, -90), -1).add(E, "F30 F32 F34 F36 F38");
  }

  private void outlines() {
    List<Point> apron = WEST.points(740, 335, 740, 860, 1800, 860);
    apron.addAll(NORTH.points(150, 650, 150, 225));
    apron.add(NORTH.meet(225, WEST, 335));
    drawing.apron("", apron);

    drawing.building(
        "Terminal 2", WEST.points(700, 375, 775, 375, 775, 765, 900, 765, 900, 860, 700, 860));
    drawing.building("Terminal 3", pier(960, 510, 905, 1055));
    drawing.building("Terminal 4", pier(1160, 420, 1060, 1215));
    drawing.building("Sky City", WEST.points(1220, 830, 1480, 830, 1480, 930, 1220, 930));
    List<Point> five =
        WEST.points(
            1485, 900, 1485, 765, 1532, 765, 1532, 410, 1568, 410, 1568, 765, 1752, 765, 1752, 410,
            1788, 410, 1788, 765, 1850, 765);
    five.addAll(NORTH.points(-190, 615, -28, 615, -28, 260, 8, 260, 8, 615, 150, 615, 150, 690));
    five.add(NORTH.meet(690, WEST, 900));
    drawing.building("Terminal 5", five);
  }

  /** A block of the main building, from {@code south} to {@code north}, with one pier. */
  private static List<Point> pier(double ahead, double tip, double south, double north) {
    return WEST.points(
        south,
        765,
        ahead - 15,
        765,
        ahead - 15,
        tip,
        ahead + 15,
        tip,
        ahead + 15,
        765,
        north,
        765,
        north,
        860,
        south,
        860);
  }
}
