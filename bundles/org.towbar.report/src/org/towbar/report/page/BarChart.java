package org.towbar.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.towbar.report.page.Svg.Anchor;

/** Bar charts, with the series side by side in each category. */
public final class BarChart {
  private static final double BAR = 17;
  private static final double GAP = 10;
  private static final int LONGEST_LABEL = 44;

  private BarChart() {}

  /** Level bars with their values written beside them: for rankings and long names. */
  public static Svg rows(String unit, List<String> categories, List<Series> series) {
    List<String> names = series.stream().map(Series::name).toList();
    double top = Frame.legendHeight(names) + 4;
    double band = series.size() * BAR + GAP;
    Svg svg =
        new Svg(
            Frame.WIDTH,
            top + categories.size() * band,
            "Bar chart of " + String.join(", ", names));
    Frame.legend(svg, names);
    List<String> labels =
        categories.stream()
            .map(
                name ->
                    name.length() > LONGEST_LABEL
                        ? name.substring(0, LONGEST_LABEL - 1) + "…"
                        : name)
            .toList();
    double left =
        20 + labels.stream().mapToDouble(label -> Svg.textWidth(label, Frame.FONT)).max().orElse(0);
    double right = Frame.WIDTH - 80;
    Axis axis = axis(series, 50);
    double zero = axis.place(0, left, right);
    for (int i = 0; i < categories.size(); i++) {
      svg.text(
          left - 10,
          top + (i + 0.5) * band + 4,
          labels.get(i),
          Frame.FONT,
          Colours.INK,
          Anchor.END);
      for (int s = 0; s < series.size(); s++) {
        double value = series.get(s).values().get(i);
        double x = axis.place(value, left, right);
        double y = top + i * band + GAP / 2 + s * BAR;
        svg.rectangle(
            Math.min(x, zero),
            y,
            Math.abs(x - zero),
            BAR - 2,
            Colours.series(s),
            categories.get(i) + ", " + names.get(s));
        svg.text(
            Math.max(x, zero) + 6,
            y + 12,
            (Axis.label(Math.abs(value) < 10 ? value : Math.round(value)) + " " + unit).strip(),
            Frame.FONT,
            Colours.MUTED,
            Anchor.START);
      }
    }
    svg.line(zero, top, zero, top + categories.size() * band, Colours.MUTED);
    return svg;
  }

  /** Upright bars: for categories in a sequence, such as hours. */
  public static Svg columns(
      String xTitle, String yTitle, List<String> categories, List<Series> series) {
    Frame frame =
        new Frame(xTitle, yTitle, series.stream().map(Series::name).toList(), axis(series, 5));
    double band = (Frame.RIGHT - Frame.LEFT) / Math.max(1, categories.size());
    double bar = Math.min(40, band * 0.8 / series.size());
    double widest =
        categories.stream().mapToDouble(name -> Svg.textWidth(name, Frame.FONT)).max().orElse(0);
    int labelEvery = (int) Math.ceil((widest + 8) / band);
    for (int i = 0; i < categories.size(); i++) {
      double middle = Frame.LEFT + (i + 0.5) * band;
      if (i % labelEvery == 0) {
        frame.labelBelow(middle, categories.get(i));
      }
      for (int s = 0; s < series.size(); s++) {
        double value = series.get(s).values().get(i);
        frame
            .svg()
            .rectangle(
                middle + (s - series.size() / 2.0) * bar,
                frame.y(Math.max(0, value)),
                bar,
                Math.abs(frame.y(value) - frame.y(0)),
                Colours.series(s),
                categories.get(i) + ", " + series.get(s).name() + ": " + Axis.label(value));
      }
    }
    return frame.svg();
  }

  private static Axis axis(List<Series> series, int steps) {
    DoubleSummaryStatistics range =
        series.stream()
            .flatMap(row -> row.values().stream())
            .mapToDouble(value -> value)
            .summaryStatistics();
    return Axis.covering(Math.min(0, range.getMin()), Math.max(0, range.getMax()), steps);
  }
}
