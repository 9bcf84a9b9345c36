package org.towbar.drawing.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.towbar.drawing.Box;
import org.towbar.model.Figures;

/** Draws a {@link BarChart}. */
final class BarPainter {
  private static final double THICKEST_BAR = 56;

  private final ChartPen pen;
  private final BarChart chart;
  private final ChartFrame frame;
  private final boolean upright;
  private final boolean stacked;

  BarPainter(ChartPen pen, Box area, BarChart chart) {
    this.pen = pen;
    this.chart = chart;
    List<String> names = chart.series().stream().map(BarChart.Series::name).toList();
    frame = new ChartFrame(pen, area, chart.title(), ChartFrame.keys(pen, names));
    upright = chart.direction() != BarChart.Direction.HORIZONTAL;
    stacked = chart.direction() == BarChart.Direction.STACKED;
  }

  void paint() {
    int widestName = chart.categories().stream().mapToInt(pen::width).max().orElse(0);
    int nameRoom = Math.min(widestName, frame.plot().width() * 2 / 5);
    Scale values = valueAxis(nameRoom);
    Box plot = frame.plot();
    int count = chart.categories().size();
    double slot = (upright ? plot.width() : plot.height()) / (double) Math.max(1, count);
    int labelEvery = (int) Math.ceil((upright ? widestName + 8 : pen.lineHeight() - 3) / slot);
    // A few long names are cut short; many, such as hours, are thinned out.
    boolean cut = upright && slot >= 60;
    for (int category = 0; category < count; category++) {
      double middle = (upright ? plot.x() : plot.y()) + slot * (category + 0.5);
      String name = chart.categories().get(category);
      if (cut || category % Math.max(1, labelEvery) == 0) {
        if (upright) {
          frame.labelBelow(cut ? pen.fit(name, (int) slot - 4) : name, (int) middle);
        } else {
          pen.text(
              pen.fit(name, nameRoom),
              plot.x() - 6,
              (int) middle,
              Align.RIGHT,
              pen.palette().text());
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
    for (int category = 0; stacked && category < chart.categories().size(); category++) {
      range.accept(below(category, chart.series().size()));
    }
    // The longest bar's figure needs room beyond its end.
    double most = range.getMax() * (upright ? 1.05 : 1.12);
    if (upright) {
      return frame.vertical(chart.valueLabel(), range.getMin(), most, 0);
    }
    frame.indent(nameRoom + 6);
    frame.captionBelow(chart.valueLabel());
    return frame.horizontal(range.getMin(), most);
  }

  /** The sum of the bars on which a series stands. */
  private double below(int category, int series) {
    return chart.series().stream()
        .limit(stacked ? series : 0)
        .mapToDouble(lower -> lower.values().get(category))
        .filter(Double::isFinite)
        .sum();
  }

  private void group(int category, double middle, double slot, Scale values) {
    int count = chart.series().size();
    double pitch = Math.min(THICKEST_BAR, slot * 0.8 / (stacked ? 1 : Math.max(1, count)));
    int thickness = Math.max(1, (int) pitch - (pitch > 6 ? 2 : 0));
    String name = chart.categories().get(category);
    for (int index = 0; index < count; index++) {
      BarChart.Series series = chart.series().get(index);
      double value = series.values().get(category);
      if (!Double.isFinite(value)) {
        continue;
      }
      int side = (int) Math.round(middle + pitch * (stacked ? -0.5 : index - count / 2.0));
      double base = below(category, index);
      int near = Math.min(values.pixel(base), values.pixel(base + value));
      int length =
          Math.max(value == 0 ? 0 : 1, Math.abs(values.pixel(base + value) - values.pixel(base)));
      pen.fill(box(side, thickness, near, length), pen.palette().series(index));
      String figure = Figures.number(value);
      if (upright && !stacked && pitch >= 24 && pen.width(figure) <= pitch + 2) {
        pen.text(
            figure,
            side + thickness / 2,
            near - pen.lineHeight() / 2,
            Align.CENTRE,
            pen.palette().text());
      } else if (!upright && pitch >= pen.lineHeight() * 0.7) {
        pen.text(figure, near + length + 4, side + thickness / 2, Align.LEFT, pen.palette().text());
      }
      Box plot = frame.plot();
      pen.hotspot(
          stacked
              ? box(side, thickness, near, length)
              : box(
                  side,
                  thickness + 2,
                  upright ? plot.y() : plot.x(),
                  upright ? plot.height() : plot.width()),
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

  private Box box(int side, int thickness, int near, int length) {
    return upright
        ? new Box(side, near, thickness, length)
        : new Box(near, side, length, thickness);
  }
}
