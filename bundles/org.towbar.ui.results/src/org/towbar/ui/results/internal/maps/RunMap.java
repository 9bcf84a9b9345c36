package org.towbar.ui.results.internal.maps;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Trajectory;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.export.Exports;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** A map of a run's airport that shows the shared selection, and sets it by a click. */
final class RunMap {
  /** More routes than this would bury the map. */
  private static final int MOST_ROUTES = 40;

  private static final double AROUND_METRES = 100;

  private final MapCanvas canvas;
  private final SharedSelection selection;
  private @Nullable Run run;
  private Supplier<List<Point>> ofInterest = List::of;
  private List<List<Point>> routes = List.of();
  private List<List<Point>> edges = List.of();
  private List<Point> nodes = List.of();

  /** The selection is drawn between the two overlays. */
  RunMap(Composite parent, SharedSelection selection, Overlay under, Overlay over) {
    this.selection = selection;
    canvas = Widgets.grow(new MapCanvas(parent));
    Theme.changed().follow(canvas, () -> canvas.setTheme(Palette.of(Theme.isDark())));
    List.<Overlay>of(MapPen::fade, under, this::paintSelection, over).forEach(canvas::addOverlay);
  }

  MapCanvas canvas() {
    return canvas;
  }

  /**
   * Keeps the viewpoint, unless the run is at another airport: then it frames the given points, or
   * for want of any the whole airport.
   */
  void show(Run value, Supplier<List<Point>> points) {
    ofInterest = points;
    Run before = run;
    run = value;
    Plan plan = value.plan();
    if (before == null || before.plan().layout() != plan.layout()) {
      value
          .source()
          .flatMap(source -> source.open().file())
          .map(Path::getParent)
          .ifPresent(canvas::setFolder);
      canvas.setAirport(AirportMap.of(plan.layout(), plan.credit()));
      if (before == null || !before.plan().name().equals(plan.name())) {
        fit();
      }
    }
    canvas.redraw();
  }

  private void fit() {
    List<Point> points = ofInterest.get();
    canvas.frame(
        points.isEmpty() ? canvas.airport().extent() : Extent.of(points).grown(AROUND_METRES));
  }

  void select(Run shown, Selection chosen) {
    Layout layout = shown.plan().layout();
    routes =
        chosen.flights().stream()
            .flatMap(id -> shown.analysis().find(id).stream())
            .limit(MOST_ROUTES)
            .map(flight -> route(shown.plan().network(), flight.flight().trajectory()))
            .toList();
    edges =
        chosen.edges().stream()
            .flatMap(id -> layout.findEdge(id).stream())
            .map(edge -> layout.line(edge).points())
            .toList();
    nodes =
        chosen.nodes().stream()
            .flatMap(id -> layout.findNode(id).stream())
            .map(Node::position)
            .toList();
    canvas.redraw();
  }

  /** Goes to the selected places or, failing those, brings the selected routes into view. */
  void revealSelection() {
    List<Point> places =
        Stream.concat(nodes.stream(), edges.stream().flatMap(List::stream)).toList();
    if (places.isEmpty()) {
      canvas.reveal(routes.stream().flatMap(List::stream).toList());
    } else {
      canvas.goTo(places);
    }
  }

  /** Selects the stand or the edge at a position, or nothing if there is neither. */
  void selectPlaceAt(Point at) {
    double reach = canvas.viewport().metres(MapCanvas.REACH_PIXELS);
    AirportMap airport = canvas.airport();
    selection.set(
        airport
            .nearestNode(at, reach, node -> node.kind() == NodeKind.STAND)
            .map(stand -> Selection.ofLayout(List.of(stand.id()), List.of()))
            .or(
                () ->
                    airport
                        .nearestEdge(at, way -> reach)
                        .map(hit -> Selection.ofLayout(List.of(), List.of(hit.edge().id()))))
            .orElse(Selection.NONE));
  }

  void addTools(ToolBar bar, String pictureName, Exports exports) {
    Widgets.zoomTools(bar, canvas::zoomIn, canvas::zoomOut, this::fit);
    Widgets.tool(
        bar, Icons.get("export"), "", "Save as a picture", () -> savePicture(pictureName, exports));
  }

  private void savePicture(String name, Exports exports) {
    ImageLoader picture = new ImageLoader();
    picture.data = new ImageData[] {canvas.render(canvas.viewport())};
    exports.save("Picture of the map", name, "png", out -> picture.save(out, SWT.IMAGE_PNG));
  }

  private static List<Point> route(Network network, Trajectory path) {
    return IntStream.range(0, path.steps())
        .mapToObj(step -> network.line(path.link(step), path.vertex(step)).points())
        .flatMap(List::stream)
        .toList();
  }

  private void paintSelection(MapPen pen) {
    routes.forEach(route -> pen.line(route, pen.colour(Ink.ROUTE), 3));
    double width = Math.max(18, pen.viewport().pixels(32));
    pen.translucent(
        0.6, () -> edges.forEach(edge -> pen.line(edge, pen.colour(Ink.SELECTION), width)));
    nodes.forEach(node -> pen.ring(node, width, pen.colour(Ink.SELECTION), 3));
  }
}
