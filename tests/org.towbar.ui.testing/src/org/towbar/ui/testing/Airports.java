package org.towbar.ui.testing;

import java.util.List;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;

/** A small airport for tests. */
public final class Airports {
  private static final long SIX_MS = 6 * 3_600_000;

  private Airports() {}

  /**
   * Two departures ten seconds apart. The second cannot push back until the first has passed it.
   *
   * <pre>
   *  A10    A9
   *   |     |
   *   j1 -- j2 ----- j3
   *                  |
   *               09 r1 ========= r2 27
   * </pre>
   */
  public static Scenario pier() {
    Layout layout =
        Layout.of(
            List.of(
                Node.of("s1", NodeKind.STAND, "A10", new Point(0, 240)),
                Node.of("s2", NodeKind.STAND, "A9", new Point(80, 240)),
                Node.of("j1", NodeKind.JUNCTION, "", new Point(0, 200)),
                Node.of("j2", NodeKind.JUNCTION, "", new Point(80, 200)),
                Node.of("j3", NodeKind.JUNCTION, "", new Point(400, 200)),
                Node.of("r1", NodeKind.RUNWAY, "", new Point(400, 0)),
                Node.of("r2", NodeKind.RUNWAY, "", new Point(2400, 0))),
            List.of(
                Edge.of("e1", "s1", "j1", EdgeKind.LEAD_IN),
                Edge.of("e2", "s2", "j2", EdgeKind.LEAD_IN),
                Edge.of("e3", "j1", "j2", EdgeKind.TAXIWAY),
                Edge.of("e4", "j2", "j3", EdgeKind.TAXIWAY),
                Edge.of("e5", "j3", "r1", EdgeKind.TAXIWAY),
                Edge.of("e6", "r1", "r2", EdgeKind.RUNWAY)));
    return Scenario.of(
        "Pier",
        layout,
        List.of(departure("TB1", "A10", SIX_MS), departure("TB2", "A9", SIX_MS + 10_000)));
  }

  private static Flight departure(String id, String stand, long readyMs) {
    return Flight.of(id, FlightType.DEPARTURE, Place.stand(stand), Place.runway("09"), readyMs);
  }
}
