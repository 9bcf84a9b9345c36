package org.towbar.drawing.chart;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.towbar.drawing.Box;
import org.towbar.drawing.Hue;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Typeface;
import org.towbar.model.Clock;

/**
 * A row of bars for each flight or stand.
 *
 * @param xLabel names the horizontal axis, or is {@link LineChart#CLOCK}
 * @param legend what the hues mean; may be empty
 */
public record GanttChart(String title, String xLabel, List<Row> rows, Map<Hue, String> legend)
    implements Chart {
  public static final int ROW_PIXELS = 20;

  private static final int NAME_PIXELS = 90;
  private static final int NOTE_PIXELS = 70;

  /** The note is a figure beside the name, or empty. A click on the row picks the name. */
  public record Row(
      String name, String note, boolean selected, Supplier<String> tip, List<Bar> bars) {}

  /** The label is written on the bar if there is room. Thin bars are those of second rank. */
  public record Bar(
      double from, double until, Hue hue, boolean thin, String label, Supplier<String> tip) {}

  @Override
  public int pageHeight() {
    return 84 + rows.size() * ROW_PIXELS;
  }

  @Override
  public void paint(ChartPen pen, Box area) {
    paintWithScale(pen, area);
  }

  /** Also gives the horizontal scale, for a view that draws more on top. */
  public Scale paintWithScale(ChartPen pen, Box area) {
    Palette palette = pen.palette();
    ChartFrame frame =
        new ChartFrame(
            pen,
            area,
            title,
            legend.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(key -> new LegendKey(key.getValue(), key.getKey().in(palette)))
                .toList());
    frame.indent(
        NAME_PIXELS + (rows.stream().allMatch(row -> row.note().isEmpty()) ? 6 : NOTE_PIXELS));
    Box plot = frame.plot();
    List<Box> lines =
        IntStream.range(0, rows.size())
            .mapToObj(
                row -> new Box(area.x(), plot.y() + row * ROW_PIXELS, area.width(), ROW_PIXELS))
            .toList();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).selected()) {
        pen.fill(lines.get(row), palette.selection());
      }
    }
    List<Bar> bars = rows.stream().flatMap(row -> row.bars().stream()).toList();
    double from = bars.stream().mapToDouble(Bar::from).min().orElse(0);
    double until = bars.stream().mapToDouble(Bar::until).max().orElse(1);
    boolean clock = xLabel.equals(LineChart.CLOCK);
    String day = Clock.format((long) from).replace(Clock.timeOfDay((long) from), "").strip();
    pen.text(
        clock ? day : xLabel,
        area.x() + 10,
        plot.bottom() + 3 + pen.lineHeight() / 2,
        Align.LEFT,
        palette.muted());
    Scale scale = clock ? frame.clock(from, until) : frame.horizontal(from, until);
    for (int row = 0; row < rows.size(); row++) {
      paint(pen, rows.get(row), lines.get(row), scale);
    }
    return scale;
  }

  private static void paint(ChartPen pen, Row row, Box line, Scale scale) {
    Palette palette = pen.palette();
    int middle = line.y() + line.height() / 2;
    pen.text(pen.fit(row.name(), NAME_PIXELS), line.x() + 10, middle, Align.LEFT, palette.text());
    pen.text(row.note(), scale.fromPixel() - 10, middle, Align.RIGHT, palette.text());
    pen.hotspot(line, row.tip(), row.name());
    for (Bar bar : row.bars()) {
      int left = scale.pixel(bar.from());
      Box box =
          new Box(left, line.y(), Math.max(1, scale.pixel(bar.until()) - left), line.height());
      pen.fill(box.grown(0, bar.thin() ? -6 : -2), bar.hue().in(palette));
      Box label = pen.surface().measure(bar.label(), Typeface.SMALL);
      if (label.width() + 4 <= box.width()) {
        pen.surface()
            .text(
                bar.label(),
                left + 2,
                middle - label.height() / 2,
                Typeface.SMALL,
                palette.paper());
      }
      pen.hotspot(box, bar.tip(), row.name());
    }
  }
}
