package org.towbar.ui.results.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.towbar.drawing.Box;
import org.towbar.drawing.Palette;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Hotspot;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.widgets.Theme;

/**
 * A canvas that is drawn with a {@link ChartPen}, whose hotspots give it tooltips and answer
 * clicks.
 */
public abstract class DrawingCanvas extends Canvas {
  private List<Hotspot> hotspots = List.of();
  private Consumer<Object> picked = subject -> {};

  protected DrawingCanvas(Composite parent, int style) {
    super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    Theme.changed().listen(this, this::redraw);
    Tooltips.follow(this, event -> hotspotAt(event.x, event.y).map(hotspot -> hotspot.tip().get()));
    addListener(
        SWT.MouseDown,
        event -> {
          Object subject = hotspotAt(event.x, event.y).map(Hotspot::subject).orElse(null);
          if (event.button == 1 && subject != null) {
            picked.accept(subject);
          }
        });
  }

  /** The colours of the theme that is on. */
  public static Palette palette() {
    return Palette.of(Theme.isDark());
  }

  /** Draws everything, on a ground that has been cleared. */
  protected abstract void draw(ChartPen pen, Box area);

  /** Tells of each click on a hotspot that has a subject. */
  public void onPick(Consumer<Object> listener) {
    picked = listener;
  }

  /** The hotspots of the last painting. */
  public List<Hotspot> hotspots() {
    return hotspots;
  }

  private void paint(GC gc) {
    ChartPen pen = new ChartPen(new GcSurface(gc), palette());
    Box area = new Box(0, 0, getClientArea().width, getClientArea().height);
    pen.fill(area, palette().paper());
    draw(pen, area);
    hotspots = pen.hotspots();
  }

  private Optional<Hotspot> hotspotAt(int x, int y) {
    return hotspots.stream()
        .filter(hotspot -> hotspot.area().contains(x, y))
        .reduce((under, over) -> over);
  }
}
