package org.towbar.ui.results.internal.causes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.map.Zoomable;
import org.towbar.ui.results.chart.DrawingCanvas;

/**
 * The pieces in rows, on a canvas that scrolls, pans by dragging, and zooms by Ctrl and the wheel.
 */
final class GraphCanvas extends FigureCanvas implements Zoomable {
  private static final double ZOOM_STEP = 1.25;

  private final ScalableLayeredPane zoomed = new Zoomed();
  private final Figure sheet = new Figure();
  private List<GraphPiece> pieces = List.of();
  private @Nullable Point grabbed;

  GraphCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    zoomed.add(sheet);
    setContents(zoomed);
    getViewport().setOpaque(true);
    addListener(SWT.Resize, event -> arrange());
    addListener(
        SWT.MouseDown,
        event -> grabbed = getViewport().getViewLocation().translate(event.x, event.y));
    addListener(SWT.MouseUp, event -> grabbed = null);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseVerticalWheel, this::wheel);
  }

  void show(List<GraphPiece> value) {
    pieces = value;
    getViewport().setBackgroundColor(GcSurface.color(DrawingCanvas.palette().paper()));
    sheet.removeAll();
    pieces.forEach(sheet::add);
    arrange();
  }

  List<FlightFigure> flights() {
    return pieces.stream().flatMap(piece -> piece.flights().stream()).toList();
  }

  /** The figure of a kind that is under a pixel, itself or by one of its children. */
  <T> Optional<T> at(int x, int y, Class<T> kind) {
    return Stream.iterate(getViewport().findFigureAt(x, y), Objects::nonNull, IFigure::getParent)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  /** Where a figure is among the canvas's pixels. */
  Rectangle pixels(IFigure figure) {
    Rectangle box = figure.getBounds().getCopy();
    figure.translateToAbsolute(box);
    return box;
  }

  void reveal(IFigure figure) {
    Rectangle view = getViewport().getBounds();
    Rectangle box = pixels(figure);
    if (!view.contains(box)) {
      getViewport()
          .setViewLocation(
              getViewport()
                  .getViewLocation()
                  .translate(box.getCenter().getDifference(view.getCenter())));
    }
  }

  double zoom() {
    return zoomed.getScale();
  }

  void zoomBy(double factor) {
    zoomAt(new Point(getClientArea().width / 2, getClientArea().height / 2), factor);
  }

  @Override
  public void zoomIn() {
    zoomBy(ZOOM_STEP);
  }

  @Override
  public void zoomOut() {
    zoomBy(1 / ZOOM_STEP);
  }

  @Override
  public void fit() {
    Dimension size = sheet.getPreferredSize();
    double scale =
        Math.min(
            (getClientArea().width - 4.0) / size.width,
            (getClientArea().height - 4.0) / size.height);
    zoomBy(Math.min(1, scale) / zoom());
  }

  private void zoomAt(Point pixel, double factor) {
    double scale = Math.max(0.1, Math.min(4, zoom() * factor));
    Point held = getViewport().getViewLocation().translate(pixel).scale(scale / zoom());
    zoomed.setScale(scale);
    getViewport().validate();
    getViewport().setViewLocation(held.x - pixel.x, held.y - pixel.y);
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      zoomAt(new Point(event.x, event.y), Math.pow(ZOOM_STEP, Integer.signum(event.count)));
      event.doit = false;
    }
  }

  private void drag(Event event) {
    Point from = grabbed;
    if (from != null) {
      getViewport().setViewLocation(from.x - event.x, from.y - event.y);
    }
  }

  /** Puts each piece, in order, at the highest free place within the view's width. */
  private void arrange() {
    int width =
        Math.max(
            getSize().x - 20,
            pieces.stream().mapToInt(piece -> piece.getPreferredSize().width).max().orElse(0));
    List<Rectangle> placed = new ArrayList<>();
    List<Point> corners = new ArrayList<>(List.of(new Point(0, 6)));
    Rectangle all = new Rectangle(0, 0, 1, 1);
    for (GraphPiece piece : pieces) {
      Rectangle box =
          Stream.concat(corners.stream(), Stream.of(new Point(0, all.bottom())))
              .map(corner -> new Rectangle(corner, piece.getPreferredSize()))
              .filter(
                  place -> place.right() <= width && placed.stream().noneMatch(place::intersects))
              .min(
                  Comparator.<Rectangle>comparingInt(place -> place.y)
                      .thenComparingInt(place -> place.x))
              .orElseThrow();
      piece.setBounds(box);
      placed.add(box);
      corners.addAll(List.of(box.getTopRight(), box.getBottomLeft()));
      all.union(box);
    }
    sheet.setPreferredSize(all.getSize());
    getViewport().validate();
  }

  /** Scales through the platform, since Draw2d's own scaling rounds fonts to whole points. */
  @NonNullByDefault({})
  private static final class Zoomed extends ScalableLayeredPane {
    @Override
    protected void paintClientArea(Graphics graphics) {
      graphics.pushState();
      graphics.setAntialias(SWT.ON);
      graphics.scale(getScale());
      graphics.pushState();
      paintChildren(graphics);
      graphics.popState();
      graphics.popState();
    }
  }
}
