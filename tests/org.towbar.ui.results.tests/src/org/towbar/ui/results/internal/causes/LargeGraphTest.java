package org.towbar.ui.results.internal.causes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.FlightDelay;
import org.towbar.model.Flight;
import org.towbar.ui.results.Apron;
import org.towbar.ui.results.ViewTestBase;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.Run;

class LargeGraphTest extends ViewTestBase {
  @Test
  void aTangleIsCutToSizeAndAnyFlightCanBeBroughtIn() {
    Random random = new Random(5);
    Run run =
        solve(
            Apron.with(
                IntStream.range(0, 600)
                    .mapToObj(
                        i ->
                            Apron.departure(
                                "F" + i,
                                "S" + (1 + random.nextInt(3)),
                                i / 30 * 20_000 + random.nextInt(3000)))
                    .toArray(Flight[]::new)));
    Graph graph = Graph.of(workbench, show("Causes"));
    show("Causes").awaitText("largest chains first");
    List<Rectangle> boxes = graph.boxes();
    assertTrue(boxes.size() > 100);
    for (Rectangle box : boxes) {
      assertEquals(1, boxes.stream().filter(box::intersects).count(), "Boxes overlap at " + box);
    }
    CauseGraph causes = run.analysis().graph();
    Excerpt first = Excerpt.largest(causes);
    FlightDelay leftOut =
        run.analysis().flights().stream()
            .filter(flight -> !first.explains(causes, flight.index()))
            .reduce((a, b) -> b)
            .orElseThrow();
    String id = leftOut.flight().id();
    select(id);
    graph.awaitSelected(id);
    assertTrue(graph.view().contains(graph.box(id)));
    causes.met(leftOut.index()).forEach(other -> graph.box(run.plan().flights().get(other).id()));
  }

  @Test
  void theViewMenuZoomsTheGraph() {
    solve(Apron.with(Apron.departure("A", "S1", 0), Apron.departure("B", "S2", 30)));
    GraphCanvas canvas = show("Causes").find(GraphCanvas.class);
    double before = Ui.get(canvas::zoom);
    workbench.menu("View", "Zoom In");
    assertTrue(Ui.get(canvas::zoom) > before);
    workbench.menu("View", "Zoom Out");
    assertEquals(before, Ui.get(canvas::zoom), 1e-9);
  }
}
