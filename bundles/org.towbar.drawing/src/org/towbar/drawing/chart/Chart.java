package org.towbar.drawing.chart;

import org.towbar.drawing.Box;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;

/** What a chart shows, as an immutable value. Axis labels name their unit: {@code "Delay, s"}. */
public interface Chart {
  /** The heading, which may be empty. */
  String title();

  void paint(ChartPen pen, Box area);

  /** How tall it is on a page, where there is no window to fill. */
  default int pageHeight() {
    return 300;
  }

  /** The chart in SVG, with its tooltips. */
  default SvgSurface toSvg(int width) {
    SvgSurface svg = new SvgSurface(width, pageHeight(), "Chart: " + title());
    ChartPen pen = new ChartPen(svg, Palette.LIGHT);
    paint(pen, new Box(0, 0, width, pageHeight()));
    pen.hotspots().forEach(spot -> svg.tooltip(spot.area(), spot.tip().get()));
    return svg;
  }
}
