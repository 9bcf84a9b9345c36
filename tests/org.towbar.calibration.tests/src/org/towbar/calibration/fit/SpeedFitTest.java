package org.towbar.calibration.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

class SpeedFitTest {
  private static final int CORNERS = 12;

  /**
   * A staircase of taxiways, short at first and then long, with a stand straight on from each
   * corner.
   */
  private static Layout staircase() {
    List<Node> nodes =
        new ArrayList<>(List.of(Node.of("c0", NodeKind.JUNCTION, "", new Point(0, 0))));
    List<Edge> edges = new ArrayList<>();
    double x = 0;
    double y = 0;
    for (int i = 1; i <= CORNERS; i++) {
      int east = i % 2;
      int north = 1 - east;
      double metres = i <= CORNERS / 2 ? 150 : 700;
      double leadInMetres = 40 + 130 * (i % 3);
      x += east * metres;
      y += north * metres;
      nodes.add(Node.of("c" + i, NodeKind.JUNCTION, "", new Point(x, y)));
      nodes.add(
          Node.of(
              "s" + i,
              NodeKind.STAND,
              "",
              new Point(x + east * leadInMetres, y + north * leadInMetres)));
      edges.add(Edge.of("t" + i, "c" + (i - 1), "c" + i, EdgeKind.TAXIWAY));
      edges.add(Edge.of("l" + i, "c" + i, "s" + i, EdgeKind.LEAD_IN));
    }
    return Layout.of(nodes, edges);
  }

  @Test
  void tellsTaxiwaysApronsAndTurnsApart() {
    Settings start = ReplayRules.applyTo(Settings.DEFAULTS);
    Airfield truth =
        Airfield.of(
            staircase(),
            start
                .with(Settings.SPEED, 10.0)
                .with(Settings.APRON_SPEED, 3.0)
                .with(Settings.TURN_TIME, 18.0));
    Random random = new Random(1);
    List<Flight> flights = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      Flight flight =
          Flight.of(
              "F" + i,
              FlightType.ARRIVAL,
              Place.node("c0"),
              Place.node("s" + (1 + i % CORNERS)),
              0);
      flights.add(
          SyntheticRecords.ending(
              flight,
              truth.unimpeded(flight).orElseThrow().endMs()
                  + Math.round(20_000 * random.nextGaussian())));
    }
    Airfield airfield = truth.withSettings(start);
    Settings found =
        SpeedFit.fit(airfield, FreeRun.all(airfield, flights, Progress.NONE), start, 0);
    assertEquals(10, found.get(Settings.SPEED), 0.3);
    assertEquals(3, found.get(Settings.APRON_SPEED), 0.2);
    assertEquals(18, found.get(Settings.TURN_TIME), 1.01);
  }
}
