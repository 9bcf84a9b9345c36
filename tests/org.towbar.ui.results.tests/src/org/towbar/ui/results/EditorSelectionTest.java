package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Set;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towbar.drawing.map.Ink;
import org.towbar.model.Point;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Ui;

/** The result views and the editor's map share one selection. */
class EditorSelectionTest extends ViewTestBase {
  private static final Point ONLY_ON_FIRSTS_ROUTE = new Point(100, 0);
  private static final Point ON_BOTH_ROUTES = new Point(420, 0);

  @BeforeEach
  void solveTwoDepartures() {
    solve(Apron.twoDepartures());
  }

  private MapCanvas editorsMap() {
    return workbench.map().find(MapCanvas.class);
  }

  private Grid waitingByEdge() {
    show("Heat map").click("Time waiting");
    return show("Heat map").table("Edge");
  }

  @Test
  void aFlightPickedInTheResultsHasItsRouteOnTheMap() {
    Grid flights = show("Flight results").table();
    flights.select(flights.rowOf("Flight", "SECOND"));
    MapCanvas map = editorsMap();
    RGB route = GcSurface.color(Ink.ROUTE.in(Ui.get(map::theme))).getRGB();
    Ui.until("the route", () -> colourAt(map, ON_BOTH_ROUTES).equals(route));
    assertNotEquals(route, colourAt(map, ONLY_ON_FIRSTS_ROUTE));
    awaitSelectedRow(show("Flights").table(), "Flight", "SECOND");
  }

  @Test
  void anEdgePickedInTheRankingIsSelectedInTheEditor() {
    waitingByEdge().awaitRows(1).select(0);
    editorsMap();
    show("Properties").awaitText(", 40 m");
    assertEquals(Set.of("to S2"), selection().edges());
  }

  @Test
  void anEdgePickedOnTheMapIsMarkedInTheRanking() {
    MapCanvas map = editorsMap();
    Gestures.click(map, pixel(map, new Point(160, 12)));
    assertEquals(Set.of("to S2"), selection().edges());
    awaitSelectedRow(waitingByEdge(), "Lost, s", "205");
  }
}
