package org.towbar.ui.results.internal.causes;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Point;
import org.towbar.model.Plan;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.Runs;

/** The Causes view, read and operated by the names of flights. */
public final class Graph {
  private final Workbench workbench;
  private final GraphCanvas canvas;

  private Graph(Workbench workbench, Page view) {
    this.workbench = workbench;
    canvas = view.find(GraphCanvas.class);
  }

  public static Graph of(Workbench workbench, Page view) {
    return new Graph(workbench, view);
  }

  public void awaitArrows(String... sentences) {
    Plan plan = Ui.get(() -> workbench.service(Runs.class).current().orElseThrow().plan());
    Ui.until(
        "the arrows " + List.of(sentences),
        () ->
            canvas.flights().stream()
                .map(IFigure::getParent)
                .distinct()
                .<Object>flatMap(piece -> ((List<?>) piece.getChildren()).stream())
                .filter(ArrowFigure.class::isInstance)
                .map(arrow -> ((ArrowFigure) arrow).sentence(plan))
                .toList()
                .equals(List.of(sentences)));
  }

  public void awaitSelected(String id) {
    Ui.until(
        id + " to be marked",
        () ->
            canvas.flights().stream()
                .filter(FlightFigure::isSelected)
                .map(FlightFigure::id)
                .toList()
                .equals(List.of(id)));
  }

  /** Waits for a flight's box, and gives its pixels. */
  public Rectangle box(String id) {
    return Ui.await(
        "a box " + id,
        () ->
            canvas.flights().stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .map(canvas::pixels));
  }

  public void click(String id) {
    Rectangle box = box(id);
    Gestures.click(canvas, new Point(box.getCenter().x, box.getCenter().y));
  }

  List<Rectangle> boxes() {
    return Ui.get(() -> canvas.flights().stream().map(canvas::pixels).toList());
  }

  Rectangle view() {
    return Ui.get(() -> new Rectangle(canvas.getClientArea()));
  }
}
