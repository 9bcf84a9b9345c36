package org.towbar.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.report.page.Svg.Anchor;

/** Lines through measured points, each with its confidence band. */
public final class LineChart {
  /** Lines differ in dashes as well as in colour, for printers without colour. */
  private static final List<String> DASHES = List.of("none", "8 4", "2 4");

  /** A finite point, and the range in which its value may lie. */
  public record Dot(double x, double y, double low, double high) {
    public static Dot at(double x, double y) {
      return new Dot(x, y, y, y);
    }
  }

  /** Its dots are in order of x. */
  public record Line(String name, List<Dot> dots) {}

  /** A level to compare the lines with, such as a limit on delay. */
  public record Level(String name, double y) {}

  private final Frame frame;
  private final Axis horizontal;

  private LineChart(Frame frame, Axis horizontal) {
    this.frame = frame;
    this.horizontal = horizontal;
  }

  public static Svg of(String xTitle, String yTitle, List<Line> lines, List<Level> levels) {
    List<Dot> dots = lines.stream().flatMap(line -> line.dots().stream()).toList();
    DoubleSummaryStatistics ys =
        Stream.concat(
                dots.stream().flatMap(dot -> Stream.of(dot.low(), dot.high())),
                levels.stream().map(Level::y))
            .mapToDouble(y -> y)
            .summaryStatistics();
    Frame frame =
        new Frame(
            xTitle,
            yTitle,
            lines.stream().map(Line::name).toList(),
            Axis.covering(Math.min(0, ys.getMin()), Math.max(0, ys.getMax()), 5));
    LineChart chart =
        new LineChart(
            frame,
            Axis.covering(
                dots.stream().mapToDouble(Dot::x).min().orElse(0),
                dots.stream().mapToDouble(Dot::x).max().orElse(0),
                10));
    chart.horizontal.ticks().forEach(tick -> frame.labelBelow(chart.x(tick), Axis.label(tick)));
    for (Level level : levels) {
      frame
          .svg()
          .line(Frame.LEFT, frame.y(level.y()), Frame.RIGHT, frame.y(level.y()), Colours.INK);
      frame
          .svg()
          .text(
              Frame.LEFT + 6,
              frame.y(level.y()) - 5,
              level.name(),
              Frame.FONT,
              Colours.INK,
              Anchor.START);
    }
    for (int i = 0; i < lines.size(); i++) {
      chart.draw(lines.get(i), Colours.series(i), DASHES.get(i % DASHES.size()));
    }
    return frame.svg();
  }

  private void draw(Line line, String colour, String dashes) {
    List<Dot> backwards = new ArrayList<>(line.dots());
    Collections.reverse(backwards);
    Svg svg = frame.svg();
    svg.add(
        "polygon",
        "",
        "points",
        points(line.dots(), Dot::high) + " " + points(backwards, Dot::low),
        "fill",
        colour,
        "opacity",
        "0.15");
    svg.add(
        "polyline",
        "",
        "points",
        points(line.dots(), Dot::y),
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        2,
        "stroke-dasharray",
        dashes);
    for (Dot dot : line.dots()) {
      svg.add(
          "circle",
          line.name() + ": " + Axis.label(dot.y()) + " at " + Axis.label(dot.x()),
          "cx",
          x(dot.x()),
          "cy",
          frame.y(dot.y()),
          "r",
          3,
          "fill",
          colour);
    }
  }

  private String points(List<Dot> dots, ToDoubleFunction<Dot> y) {
    return dots.stream()
        .map(dot -> Svg.number(x(dot.x())) + "," + Svg.number(frame.y(y.applyAsDouble(dot))))
        .collect(Collectors.joining(" "));
  }

  private double x(double value) {
    return horizontal.place(value, Frame.LEFT, Frame.RIGHT);
  }
}
