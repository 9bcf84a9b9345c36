package org.towbar.ui.results.internal.causes;

import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Font;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.drawing.Palette;
import org.towbar.model.Figures;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.widgets.Theme;

/** A box with a flight's name and its own delay. */
@NonNullByDefault({})
final class FlightFigure extends Figure {
  private static final int PADDING = 7;

  private final String id;
  private final String detail;
  private final boolean delayed;
  private final Supplier<String> sentence;
  private boolean selected;

  FlightFigure(Analysis analysis, int index, Font font) {
    FlightDelay flight = analysis.flight(index);
    id = flight.flight().id();
    delayed = flight.delayMs() > 0;
    detail = delayed ? Figures.signedSeconds(flight.delayMs()) + " s" : "on time";
    sentence = () -> id + ": " + analysis.sentence(index);
    setFont(font);
    Dimension name = FigureUtilities.getStringExtents(id, Theme.heading(1));
    int width = Math.max(name.width, FigureUtilities.getStringExtents(detail, font).width);
    setSize(width + 2 * PADDING, 2 * name.height + 6);
  }

  String id() {
    return id;
  }

  String sentence() {
    return sentence.get();
  }

  boolean isSelected() {
    return selected;
  }

  void setSelected(boolean value) {
    if (value != selected) {
      selected = value;
      repaint();
    }
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Palette palette = DrawingCanvas.palette();
    Rectangle box = getBounds().getCopy().shrink(1, 1);
    graphics.setBackgroundColor(
        GcSurface.color(
            selected ? palette.selection() : delayed ? palette.grid() : palette.paper()));
    graphics.fillRoundRectangle(box, 8, 8);
    graphics.setForegroundColor(GcSurface.color(selected ? palette.series(0) : palette.muted()));
    graphics.setLineWidth(selected ? 2 : 1);
    graphics.drawRoundRectangle(box.resize(-1, -1), 8, 8);
    graphics.setForegroundColor(GcSurface.color(palette.text()));
    graphics.drawString(detail, box.x + PADDING - 1, box.y + box.height / 2);
    graphics.setFont(Theme.heading(1));
    graphics.drawString(id, box.x + PADDING - 1, box.y + 2);
  }
}
