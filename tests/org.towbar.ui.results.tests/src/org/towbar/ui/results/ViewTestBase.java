package org.towbar.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.drawing.Box;
import org.towbar.drawing.chart.Hotspot;
import org.towbar.model.Scenario;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** The running product, and ways to read and operate the views that paint themselves. */
public abstract class ViewTestBase {
  @RegisterExtension protected final Workbench workbench = new Workbench();

  protected Run solve(Scenario scenario) {
    workbench.open(scenario);
    return workbench.solve();
  }

  /** Shows a view, and waits for it to catch up with what happened while it was hidden. */
  protected Page show(String label) {
    Page view = workbench.view(label);
    awaitFrame();
    return view;
  }

  /** GTK paints on its own clock, so each frame may add up to 17 ms of waiting. */
  protected void awaitFrame() {
    Composite window = workbench.window().root();
    Display display = window.getDisplay();
    CompletableFuture<Void> painted = new CompletableFuture<>();
    Listener listener = event -> painted.complete(null);
    Ui.act(
        () -> {
          display.addFilter(SWT.Paint, listener);
          window.redraw(0, 0, 1, 1, true);
        });
    painted.orTimeout(1, TimeUnit.MINUTES).join();
    Ui.act(() -> display.removeFilter(SWT.Paint, listener));
  }

  protected void select(String flightId) {
    Ui.act(
        () -> workbench.service(SharedSelection.class).set(Selection.ofFlights(List.of(flightId))));
  }

  protected Selection selection() {
    return Ui.get(workbench.service(SharedSelection.class)::get);
  }

  protected long replayMs() {
    return Ui.get(workbench.service(ReplayTime.class)::ms);
  }

  protected static void awaitSelectedRow(Grid grid, String column, String text) {
    Ui.until(
        text + " to be selected",
        () ->
            grid.selectedRows().stream()
                .map(row -> grid.cell(row, column))
                .toList()
                .equals(List.of(text)));
  }

  protected static List<String> cells(Grid grid, int row, String... columns) {
    return Stream.of(columns).map(column -> grid.cell(row, column)).toList();
  }

  /** Waits for the drawing that has a mark whose tooltip starts with some words. */
  protected static DrawingCanvas drawingWith(Page view, String tip) {
    return view.find(DrawingCanvas.class, surface -> mark(surface, tip).isPresent());
  }

  protected static void clickMark(Page view, String tip) {
    DrawingCanvas surface = drawingWith(view, tip);
    Box area = Ui.get(() -> mark(surface, tip).orElseThrow().area());
    Gestures.click(surface, new Point(area.x() + area.width() / 2, area.y() + area.height() / 2));
  }

  protected static List<String> tips(DrawingCanvas surface) {
    return Ui.get(() -> surface.hotspots().stream().map(mark -> mark.tip().get()).toList());
  }

  private static Optional<Hotspot> mark(DrawingCanvas surface, String tip) {
    return surface.hotspots().stream().filter(mark -> mark.tip().get().startsWith(tip)).findFirst();
  }

  protected static Point pixel(MapCanvas map, org.towbar.model.Point at) {
    return Ui.get(
        () -> new Point(Math.round(map.viewport().x(at)), Math.round(map.viewport().y(at))));
  }

  /** The colour that a map has at a position. */
  protected static RGB colourAt(MapCanvas map, org.towbar.model.Point at) {
    Point pixel = pixel(map, at);
    ImageData picture = Ui.get(() -> map.render(map.viewport()));
    return picture.palette.getRGB(picture.getPixel(pixel.x, pixel.y));
  }

  /** Waits until a map shows the airport of a run. */
  protected static MapCanvas mapOf(Page view, Run run) {
    return view.find(MapCanvas.class, map -> map.airport().layout() == run.plan().layout());
  }
}
