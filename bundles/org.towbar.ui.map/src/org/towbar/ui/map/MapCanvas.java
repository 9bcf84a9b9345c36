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
import org.towbar.drawing.Box;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapHit;
import org.towbar.drawing.map.MapNotes;
import org.towbar.drawing.map.MapPainter;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/**
 * A airport that can be panned and zoomed, with overlays on top. Call {@link #redraw()} when an
 * overlay has changed: the airport itself is not drawn again. Use it on the UI thread only.
 */
public final class MapCanvas extends Canvas implements Zoomable {
  /** How near a click must be to count. */
  public static final int REACH_PIXELS = 7;

  private static final double ZOOM_STEP = 1.5;
  private static final double CLOSE_UP = 1.2;

  private final boolean editing;
  private final MapCache cache = new MapCache(getDisplay());
  private final BackdropImage backdrop = new BackdropImage(getDisplay(), this::repaintAirport);
  private final List<Overlay> overlays = new CopyOnWriteArrayList<>();
  private final Navigation navigation;
  private AirportMap airport = AirportMap.EMPTY;
  private MapPainter painter;
  private Palette theme = Palette.LIGHT;
  private Viewport viewport = Viewport.fitting(airport.extent(), 1, 1);
  private Path folder = Path.of("");
  private org.eclipse.swt.graphics.@Nullable Point pointer;
  private Box creditArea = new Box(0, 0, 0, 0);
  private Function<Point, Optional<String>> tip = at -> Optional.empty();

  /** What to keep in view as the canvas is resized, until the user moves the map. */
  private @Nullable Extent framed = airport.extent();

  /** A map to look at: dragging pans, the wheel zooms, and so do the arrows, +, - and F. */
  public MapCanvas(Composite parent) {
    this(parent, false);
  }

  private MapCanvas(Composite parent, boolean editing) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.editing = editing;
    painter = new MapPainter(airport, backdrop::paint, editing);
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

  public AirportMap airport() {
    return airport;
  }

  /** Shows another map from the same viewpoint. Call {@link #fit()} if it is another airport. */
  public void setAirport(AirportMap value) {
    airport = value;
    painter = new MapPainter(airport, backdrop::paint, editing);
    loadBackdrop();
    repaintAirport();
  }

  /** Sets the folder in which a backdrop with a relative path is looked for. */
  public void setFolder(Path value) {
    folder = value;
    loadBackdrop();
  }

  private void loadBackdrop() {
    // A path from another system may hold characters that this one refuses; it is then missing.
    backdrop.show(
        airport
            .layout()
            .backdrop()
            .map(image -> folder.resolve(image.path().replaceAll("[\\x00-\\x1f<>\"|?*]", "_")))
            .orElse(null),
        folder);
  }

  public Palette theme() {
    return theme;
  }

  public void setTheme(Palette value) {
    theme = value;
    repaintAirport();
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
  @Override
  public void fit() {
    Layout layout = airport.layout();
    frame(
        layout
            .backdrop()
            .filter(image -> layout.nodes().isEmpty())
            .flatMap(backdrop::extent)
            .orElseGet(airport::extent));
  }

  /** Fills the canvas with an extent. */
  public void frame(Extent extent) {
    setViewport(Viewport.fitting(extent, viewport.width(), viewport.height()));
    framed = extent;
  }

  @Override
  public void zoomIn() {
    zoom(ZOOM_STEP);
  }

  @Override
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
  public Optional<MapHit> pick(Point at) {
    return pick(at, node -> true);
  }

  /** The same, with only some nodes to be had. A click on a label means what it names. */
  public Optional<MapHit> pick(Point at, Predicate<Node> pickable) {
    Predicate<Node> stand = pickable.and(node -> node.kind() == NodeKind.STAND);
    double standReach = viewport.metres(MapPainter.standPixels(viewport) + 3);
    return airport
        .nearestNode(at, standReach, stand)
        .<MapHit>map(MapHit.OnNode::new)
        .or(() -> painter.labelled(viewport, at))
        .or(() -> airport.pick(at, viewport.metres(REACH_PIXELS), pickable));
  }

  /** Where on the ground the mouse is, if it is over the map. */
  public Optional<Point> pointer() {
    var pixel = pointer;
    return pixel == null ? Optional.empty() : Optional.of(viewport.toWorld(pixel.x, pixel.y));
  }

  /** Where the signs lie in the picture, for an overlay that keeps its own labels off them. */
  public List<Box> signs() {
    return painter.signs(viewport);
  }

  /** Draws the taxiway signs again, for an overlay whose lines would otherwise strike them out. */
  public void paintSigns(MapPen pen) {
    painter.paintSigns(pen);
  }

  /** Draws the map, the overlays, the scale bar and the credit as seen through any viewport. */
  public ImageData render(Viewport view) {
    return GcSurface.picture(
        view,
        theme,
        1,
        pen -> {
          painter.paint(pen);
          overlays.forEach(overlay -> overlay.paint(pen));
          MapNotes.paint(pen, airport);
        });
  }

  /** What is in view, without the overlays, with so many pixels for each one on the screen. */
  public ImageData toImage(int magnification) {
    return GcSurface.picture(viewport, theme, magnification, this::paintPlain);
  }

  /** What is in view, without the overlays, as an SVG document. */
  public String toSvg() {
    SvgSurface svg = new SvgSurface(viewport.width(), viewport.height(), "Map of the airport");
    paintPlain(new MapPen(svg, viewport, theme));
    return svg.document();
  }

  private void paintPlain(MapPen pen) {
    new MapPainter(airport, backdrop::paint, false).paint(pen);
    MapNotes.paint(pen, airport);
  }

  private void repaintAirport() {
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
      showTip(
          creditArea.contains(at.x, at.y) ? airport.credit() : pointer().flatMap(tip).orElse(""));
    }
    redraw(
        0,
        viewport.height() - MapNotes.HEIGHT_PIXELS,
        viewport.width(),
        MapNotes.HEIGHT_PIXELS,
        false);
  }

  private void showTip(String text) {
    String literal = text.replace("&", "&&");
    if (!literal.equals(Objects.toString(getToolTipText(), ""))) {
      setToolTipText(literal.isEmpty() ? null : literal);
    }
  }

  private void paint(GC gc) {
    GcSurface screen = new GcSurface(gc);
    MapPen pen = new MapPen(screen, viewport, theme);
    cache.paint(screen, pen, painter);
    overlays.forEach(overlay -> overlay.paint(pen));
    creditArea = MapNotes.paintBriefly(pen, airport);
    pointer().ifPresent(at -> MapNotes.paintPosition(pen, airport.layout(), at));
    if (!backdrop.problem().isEmpty()) {
      pen.note(backdrop.problem(), 12, viewport.height() - 60, pen.colour(Ink.CLOSED));
    }
  }
}
