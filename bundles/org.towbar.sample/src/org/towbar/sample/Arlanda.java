package org.towbar.sample;

import static org.towbar.model.EdgeKind.TAXIWAY;
import static org.towbar.sample.RunwayDrawing.PARALLEL_METRES;

import java.util.List;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** The runways and taxiways of the schematic. The point (0, 0) is the threshold of 01L. */
final class Arlanda {
  /** Along runway 01L. */
  static final Frame WEST = new Frame(new Point(0, 0), 10);

  /** Along runway 08. */
  static final Frame NORTH = WEST.turned(2540, 850, 66);

  /** How far taxiway Z, which serves the terminals, lies from runway 01L. */
  static final double Z = 300;

  private static final Frame EAST = WEST.turned(-600, 2200, 0);
  private static final double P = PARALLEL_METRES;

  private Arlanda() {}

  static Layout draw() {
    Drawing drawing = new Drawing();
    westRunway(drawing);
    northRunway(drawing);
    eastRunway(drawing);
    Terminals.draw(drawing);
    RemoteAprons.draw(drawing);
    return drawing.toLayout(new GeoPoint(59.637, 17.913));
  }

  private static void westRunway(Drawing drawing) {
    RunwayDrawing runway = new RunwayDrawing(drawing, "01L/19R", WEST, 3300, 1);
    drawing.line("Y", TAXIWAY, WEST.points(0, 0, 0, P, 3300, P, 3300, 0));
    runway.holdingPoint("Y1", 0);
    runway.entry("Y2", 260);
    runway.rapidExit("Y3", 1000);
    runway.rapidExit("Y4", 1450);
    runway.rapidExit("Y5", 1850);
    runway.rapidExit("Y6", 2300);
    runway.entry("Y7", 3040);
    runway.holdingPoint("Y8", 3300);

    drawing.line("Z", TAXIWAY, WEST.points(130, P, 130, Z, 2800, Z, 2800, P));
    double[] crossovers = {380, 960, 1350, 1770, 1990, 2350};
    for (int i = 0; i < crossovers.length; i++) {
      drawing.line("Z" + (i + 1), TAXIWAY, WEST.points(crossovers[i], P, crossovers[i], Z));
    }
  }

  private static void northRunway(Drawing drawing) {
    RunwayDrawing runway = new RunwayDrawing(drawing, "08/26", NORTH, 2500, 1);
    drawing.line(
        "X", TAXIWAY, List.of(NORTH.meet(P, WEST, Z), NORTH.at(2500, P), NORTH.at(2500, 0)));
    runway.entry("X1", 0);
    runway.rapidExit("X2", 950);
    runway.rapidExit("X3", 1600);
    runway.entry("X4", 2260);
    runway.holdingPoint("X5", 2500);
  }

  private static void eastRunway(Drawing drawing) {
    RunwayDrawing runway = new RunwayDrawing(drawing, "01R/19L", EAST, 2500, -1);
    drawing.line("W", TAXIWAY, List.of(EAST.at(0, 0), EAST.at(0, -P), EAST.meet(-P, NORTH, P)));
    runway.holdingPoint("W1", 0);
    runway.entry("W2", 240);
    runway.rapidExit("W3", 900);
    runway.rapidExit("W4", 1600);
    runway.entry("W5", 2260);
    runway.entry("W6", 2500);

    drawing.line("V", TAXIWAY, List.of(WEST.at(600, Z), EAST.at(1200, -P)));
    drawing.line(
        "U",
        TAXIWAY,
        List.of(WEST.at(490, Z), EAST.at(1090, -Z), EAST.at(120, -Z), EAST.at(120, -P)));
    drawing.line("U1", TAXIWAY, WEST.points(490, 1150, 600, 1150));
  }
}
