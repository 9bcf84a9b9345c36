package org.towbar.ui.results.chart;

import org.towbar.model.Figures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;

/** Draws a {@link BarChart}. */
final class BarPainter {
  private static final double THICKEST_BAR = 56;

  private final Pen pen;
  private final BarChart chart;
  private final Frame frame;
  private final boolean upright;

  BarPainter(Pen pen, Rectangle area, BarChart chart) {
    this.pen = pen;
    this.chart = chart;
    List<String> names = chart.series().stream().map(BarChart.Series::name).toList();
    frame = new Frame(pen, area, chart.title(), Frame.keys(pen, names));
    upright = chart.direction() == BarChart.Direction.VERTICAL;
  }

  void paint() {
    int widestName = chart.categories().stream().mapToInt(pen::width).max().orElse(0);
    int nameRoom = Math.min(widestName, frame.plot().width * 2 / 5);
    Scale values = valueAxis(nameRoom);
    Rectangle plot = frame.plot();
    int count = chart.categories().size();
    double slot = (upright ? plot.width : plot.height) / (double) Math.max(1, count);
    int labelEvery = (int) Math.ceil((upright ? widestName + 8 : pen.lineHeight() - 3) / slot);
    // A few long names are cut short; many, such as hours, are thinned out.
    boolean cut = upright && slot >= 60;
    for (int category = 0; category < count; category++) {
      double middle = (upright ? plot.x : plot.y) + slot * (category + 0.5);
      String name = chart.categories().get(category);
      if (cut || category % Math.max(1, labelEvery) == 0) {
        if (upright) {
          frame.labelBelow(cut ? pen.fit(name, (int) slot - 4) : name, (int) middle);
        } else {
          pen.text(pen.fit(name, nameRoom), plot.x - 6, (int) middle, SWT.RIGHT, pen.inks().text());
        }
      }
      group(category, middle, slot, values);
    }
  }

  private Scale valueAxis(int nameRoom) {
    DoubleSummaryStatistics range =
        chart.series().stream()
            .flatMap(series -> series.values().stream())
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .summaryStatistics();
    range.accept(0);
    // The longest bar's figure needs room beyond its end.
    double most = range.getMax() * (upright ? 1.05 : 1.12);
    if (upright) {
      return frame.vertical(chart.valueLabel(), range.getMin(), most, 0);
    }
    frame.indent(nameRoom + 6);
    frame.captionBelow(chart.valueLabel());
    return frame.horizontal(range.getMin(), most);
  }

  private void group(int category, double middle, double slot, Scale values) {
    int count = chart.series().size();
    double pitch = Math.min(THICKEST_BAR, slot * 0.8 / Math.max(1, count));
    int thickness = Math.max(1, (int) pitch - (pitch > 6 ? 2 : 0));
    String name = chart.categories().get(category);
    for (int index = 0; index < count; index++) {
      BarChart.Series series = chart.series().get(index);
      double value = series.values().get(category);
      if (!Double.isFinite(value)) {
        continue;
      }
      int side = (int) Math.round(middle + pitch * (index - count / 2.0));
      int near = Math.min(values.pixel(0), values.pixel(value));
      int length = Math.max(value == 0 ? 0 : 1, Math.abs(values.pixel(value) - values.pixel(0)));
      pen.fill(box(side, thickness, near, length), pen.inks().series(index));
      String figure = Figures.number(Math.abs(value) < 10 ? value : Math.rint(value));
      if (upright && pitch >= 24 && pen.width(figure) <= pitch + 2) {
        pen.text(
            figure,
            side + thickness / 2,
            near - pen.lineHeight() / 2,
            SWT.CENTER,
            pen.inks().text());
      } else if (!upright && pitch >= pen.lineHeight() * 0.7) {
        pen.text(figure, near + length + 4, side + thickness / 2, SWT.LEFT, pen.inks().text());
      }
      Rectangle plot = frame.plot();
      pen.mark(
          box(side, thickness + 2, upright ? plot.y : plot.x, upright ? plot.height : plot.width),
          () ->
              name
                  + (count > 1 ? ", " + series.name() : "")
                  + "\n"
                  + chart.valueLabel()
                  + ": "
                  + figure,
          name);
    }
  }

  private Rectangle box(int side, int thickness, int near, int length) {
    return upright
        ? new Rectangle(side, near, thickness, length)
        : new Rectangle(near, side, length, thickness);
  }
}
