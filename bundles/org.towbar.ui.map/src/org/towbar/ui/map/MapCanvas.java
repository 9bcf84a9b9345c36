package org.towbar.ui.map;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/**
 * A chart that can be panned and zoomed, with overlays on top. Call {@link #redraw()} when an
 * overlay has changed: the chart itself is not drawn again. Use it on the UI thread only.
 */
public final class MapCanvas extends Canvas {
  /** How near a click must be to count. */
  public static final int REACH_PIXELS = 7;

  private static final double ZOOM_STEP = 1.5;
  private static final double CLOSE_UP = 1.2;

  private final boolean editing;
  private final ChartCache cache = new ChartCache(getDisplay());
  private final BackdropImage backdrop = new BackdropImage(getDisplay(), this::repaintChart);
  private final List<Overlay> overlays = new CopyOnWriteArrayList<>();
  private final Navigation navigation;
  private Chart chart = Chart.EMPTY;
  private ChartPainter painter;
  private ChartTheme theme = ChartTheme.LIGHT;
  private Viewport viewport = Viewport.fitting(chart.extent(), 1, 1);
  private Path folder = Path.of("");
  private org.eclipse.swt.graphics.@Nullable Point pointer;
  private Rectangle creditArea = new Rectangle(0, 0, 0, 0);
  private Function<Point, Optional<String>> tip = at -> Optional.empty();

  /** What to keep in view as the canvas is resized, until the user moves the map. */
  private @Nullable Extent framed = chart.extent();

  /** A map to look at: dragging pans, the wheel zooms, and so do the arrows, +, - and F. */
  public MapCanvas(Composite parent) {
    this(parent, false);
  }

  private MapCanvas(Composite parent, boolean editing) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.editing = editing;
    painter = new ChartPainter(chart, backdrop, editing);
    navigation = new Navigation(this, !editing);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> resize());
    addListener(
        SWT.MouseMove, event -> point(new org.eclipse.swt.graphics.Point(event.x, event.y)));
    addListener(SWT.MouseExit, event -> point(null));
    addListener(SWT.Dispose, event -> cache.dispose());
    addListener(SWT.Dispose, event -> backdrop.dispose());
  }

  /** A map that shows its junctions, and leaves the keys and the left button to an editor. */
  public static MapCanvas forEditing(Composite parent) {
    return new MapCanvas(parent, true);
  }

  public Chart chart() {
    return chart;
  }

  /** Shows another chart from the same viewpoint. Call {@link #fit()} if it is another airport. */
  public void setChart(Chart value) {
    chart = value;
    painter = new ChartPainter(chart, backdrop, editing);
    loadBackdrop();
    repaintChart();
  }

  /** Sets the folder in which a backdrop with a relative path is looked for. */
  public void setFolder(Path value) {
    folder = value;
    loadBackdrop();
  }

  private void loadBackdrop() {
    // A path from another system may hold characters that this one refuses; it is then missing.
    backdrop.show(
        chart
            .layout()
            .backdrop()
            .map(image -> folder.resolve(image.path().replaceAll("[\\x00-\\x1f<>\"|?*]", "_")))
            .orElse(null),
        folder);
  }

  public ChartTheme theme() {
    return theme;
  }

  public void setTheme(ChartTheme value) {
    theme = value;
    repaintChart();
  }

  public Viewport viewport() {
    return viewport;
  }

  public void setViewport(Viewport value) {
    viewport = value;
    framed = null;
    redraw();
  }

  /** Shows the whole airport, or its backdrop while nothing has been drawn. */
  public void fit() {
    Layout layout = chart.layout();
    frame(
        layout
            .backdrop()
            .filter(image -> layout.nodes().isEmpty())
            .flatMap(backdrop::extent)
            .orElseGet(chart::extent));
  }

  /** Fills the canvas with an extent. */
  public void frame(Extent extent) {
    setViewport(Viewport.fitting(extent, viewport.width(), viewport.height()));
    framed = extent;
  }

  public void zoomIn() {
    zoom(ZOOM_STEP);
  }

  public void zoomOut() {
    zoom(1 / ZOOM_STEP);
  }

  private void zoom(double factor) {
    setViewport(viewport.zoomedAt(viewport.width() / 2.0, viewport.height() / 2.0, factor));
  }

  /** Brings the points into view if they are not, zooming out if need be but never in. */
  public void reveal(Collection<Point> points) {
    if (!points.isEmpty() && !viewport.visible().contains(Extent.of(points))) {
      centreOn(Extent.of(points), viewport.pixelsPerMetre());
    }
  }

  /** Goes to the points, close enough to read the labels around them. */
  public void goTo(Collection<Point> points) {
    if (!points.isEmpty()) {
      centreOn(Extent.of(points), Math.max(CLOSE_UP, viewport.pixelsPerMetre()));
    }
  }

  private void centreOn(Extent extent, double closest) {
    int width = viewport.width();
    int height = viewport.height();
    if (width <= 1) {
      frame(extent.grown(200));
      return;
    }
    double scale = Math.min(closest, Viewport.fitting(extent, width, height).pixelsPerMetre());
    setViewport(Viewport.centred(extent.centre(), scale, width, height));
  }

  /** Adds an overlay above those already there. */
  public void addOverlay(Overlay overlay) {
    overlays.add(overlay);
    redraw();
  }

  /** Tells where on the ground the user clicked, as opposed to dragged. */
  public void onClick(Consumer<Point> listener) {
    navigation.onClick(listener);
  }

  /** Gives the map a tooltip that depends on where on the ground the mouse rests. */
  public void tipWith(Function<Point, Optional<String>> value) {
    tip = value;
  }

  /** The node or edge that a click at a position would mean at the present zoom. */
  public Optional<Hit> pick(Point at) {
    return pick(at, node -> true);
  }

  /** The same, with only some nodes to be had. A click on a label means what it names. */
  public Optional<Hit> pick(Point at, Predicate<Node> pickable) {
    Predicate<Node> stand = pickable.and(node -> node.kind() == NodeKind.STAND);
    double standReach = viewport.metres(MarkingPainter.standPixels(viewport) + 3);
    return chart
        .nearestNode(at, standReach, stand)
        .<Hit>map(Hit.OnNode::new)
        .or(() -> painter.labelled(viewport, at))
        .or(() -> chart.pick(at, viewport.metres(REACH_PIXELS), pickable));
  }

  /** Where on the ground the mouse is, if it is over the map. */
  public Optional<Point> pointer() {
    var pixel = pointer;
    return pixel == null ? Optional.empty() : Optional.of(viewport.toWorld(pixel.x, pixel.y));
  }

  /** Draws the taxiway signs again, for an overlay whose lines would otherwise strike them out. */
  public void paintSigns(Pen pen) {
    painter.paintSigns(pen);
  }

  /** Draws the chart, the overlays, the scale bar and the credit as seen through any viewport. */
  public ImageData render(Viewport view) {
    return Pictures.image(
        view,
        theme,
        1,
        pen -> {
          painter.paint(pen);
          overlays.forEach(overlay -> overlay.paint(pen));
          Margins.paint(pen, chart);
        });
  }

  /** What is in view, without the overlays, with so many pixels for each one on the screen. */
  public ImageData toImage(int magnification) {
    return Pictures.image(viewport, theme, magnification, this::paintPlain);
  }

  /** What is in view, without the overlays, as an SVG document. */
  public String toSvg() {
    return Pictures.svg(viewport, theme, this::paintPlain);
  }

  private void paintPlain(Pen pen) {
    new ChartPainter(chart, backdrop, false).paint(pen);
    Margins.paint(pen, chart);
  }

  private void repaintChart() {
    cache.clear();
    redraw();
  }

  private void resize() {
    Rectangle area = getClientArea();
    if (!area.isEmpty()) {
      Extent extent = framed;
      viewport =
          extent == null
              ? viewport.resized(area.width, area.height)
              : Viewport.fitting(extent, area.width, area.height);
    }
  }

  private void point(org.eclipse.swt.graphics.@Nullable Point at) {
    pointer = at;
    if (at != null) {
      showTip(creditArea.contains(at) ? chart.credit() : pointer().flatMap(tip).orElse(""));
    }
    redraw(
        0,
        viewport.height() - Margins.HEIGHT_PIXELS,
        viewport.width(),
        Margins.HEIGHT_PIXELS,
        false);
  }

  private void showTip(String text) {
    String literal = text.replace("&", "&&");
    if (!literal.equals(Objects.toString(getToolTipText(), ""))) {
      setToolTipText(literal.isEmpty() ? null : literal);
    }
  }

  private void paint(GC gc) {
    Pen pen = new Pen(gc, viewport, theme);
    cache.paint(pen, painter);
    overlays.forEach(overlay -> overlay.paint(pen));
    creditArea = Margins.paintBriefly(pen, chart);
    pointer().ifPresent(at -> Margins.paintPosition(pen, chart.layout(), at));
    if (!backdrop.problem().isEmpty()) {
      pen.note(backdrop.problem(), 12, viewport.height() - 60, pen.color(Ink.CLOSED));
    }
  }
}
