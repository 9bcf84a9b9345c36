package org.towbar.drawing.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.towbar.drawing.Box;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Typeface;
import org.towbar.model.Clock;
import org.towbar.model.Figures;

/**
 * The heading, legend and axes around a plot. Each call takes its room from what is left, so call
 * them in the order in which they are declared.
 */
public final class ChartFrame {
  private static final int MARGIN = 10;
  private static final int GAP = 6;

  private final ChartPen pen;
  private int left;
  private int top;
  private final int right;
  private int bottom;

  public ChartFrame(ChartPen pen, Box area, String title, List<LegendKey> keys) {
    this.pen = pen;
    left = area.x() + MARGIN;
    top = area.y() + GAP;
    right = area.x() + area.width() - 2 * MARGIN;
    bottom = area.y() + area.height() - GAP - pen.lineHeight() - GAP / 2;
    if (!title.isEmpty()) {
      pen.heading(title, left, top + pen.lineHeight() / 2, Typeface.BOLD);
      top += pen.lineHeight() + 2;
    }
    top = pen.legend(keys, left, top, right) + GAP;
  }

  /** Keys for series in their usual colours; none for a single one, which the title names. */
  static List<LegendKey> keys(ChartPen pen, List<String> names) {
    return IntStream.range(0, names.size() > 1 ? names.size() : 0)
        .mapToObj(index -> new LegendKey(names.get(index), pen.palette().series(index)))
        .toList();
  }

  /** Names the horizontal axis, below its tick labels. */
  public void captionBelow(String label) {
    int y = bottom + GAP / 2 + pen.lineHeight() / 2;
    pen.text(label, (left + right) / 2, y, Align.CENTRE, pen.palette().muted());
    bottom -= pen.lineHeight();
  }

  /** Keeps room on the left for the caller's own labels. */
  public void indent(int pixels) {
    left += pixels;
  }

  /** Draws a vertical axis of numbers that encloses the range, with its grid. */
  public Scale vertical(String label, double least, double most, double smallestStep) {
    int line = pen.lineHeight();
    pen.text(label, left, top + line / 2 - 2, Align.LEFT, pen.palette().muted());
    top += line + line / 2;
    Ticks ticks = Ticks.around(least, most, Math.max(2, (bottom - top) / (2 * line)), smallestStep);
    left += ticks.values().stream().map(Figures::number).mapToInt(pen::width).max().orElse(0) + GAP;
    Scale scale = new Scale(ticks.first(), ticks.last(), bottom, top);
    for (double tick : ticks.values()) {
      int y = scale.pixel(tick);
      pen.rule(left, y, right, y, tick == 0 ? pen.palette().muted() : pen.palette().grid());
      pen.text(Figures.number(tick), left - GAP, y, Align.RIGHT, pen.palette().muted());
    }
    return scale;
  }

  /** Draws a horizontal axis of numbers that encloses the range, with its grid. */
  public Scale horizontal(double least, double most) {
    Ticks ticks = Ticks.around(least, most, Math.max(2, (right - left) / 80), 0);
    Scale scale = new Scale(ticks.first(), ticks.last(), left, right);
    ticks.values().forEach(tick -> tickBelow(Figures.number(tick), scale.pixel(tick)));
    return scale;
  }

  /** Draws a horizontal axis of clock times, with its grid. Midnight shows the day. */
  public Scale clock(double fromMs, double untilMs) {
    Ticks ticks = Ticks.clock(fromMs, untilMs, (right - left) / 90);
    Scale scale = new Scale(fromMs, untilMs, left, right);
    for (double tick : ticks.values()) {
      long ms = Math.round(tick);
      String label =
          ms % Clock.DAY_MS == 0 && Clock.hasDate(ms)
              ? Clock.toDateTime(ms).toLocalDate().toString()
              : ticks.step() < 60_000 ? Clock.timeOfDay(ms) : Clock.hourAndMinute(ms);
      tickBelow(label, scale.pixel(tick));
    }
    return scale;
  }

  private void tickBelow(String label, int x) {
    pen.rule(x, top, x, bottom, pen.palette().grid());
    labelBelow(label, x);
  }

  /** Writes a label under the plot, centred on {@code x} as far as the margin allows. */
  public void labelBelow(String label, int x) {
    int centre = Math.min(x, right + 2 * MARGIN - 2 - pen.width(label) / 2);
    pen.text(
        label,
        centre,
        bottom + GAP / 2 + pen.lineHeight() / 2,
        Align.CENTRE,
        pen.palette().muted());
  }

  /** What is left for the data. */
  public Box plot() {
    return new Box(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
  }
}
