package org.towbar.drawing.chart;

import java.util.List;
import org.towbar.drawing.Box;

/**
 * Lines or dots against two axes, each with an optional band such as a confidence interval.
 *
 * @param xLabel names the horizontal axis, or is {@link #CLOCK}
 * @param levels values on the vertical axis to compare with
 */
public record LineChart(
    String title, String xLabel, String yLabel, List<Series> series, List<Marker> levels)
    implements Chart {
  /** The label of a horizontal axis whose values are times on the airport's clock, in ms. */
  public static final String CLOCK = "Time";

  /** How the samples of a series are joined. */
  public enum Style {
    /** In their order, which need not be that of x. */
    LINE,
    /** Each value holds until the next, as a count does. */
    STEPS,
    /** Not at all, as in a scatter plot. */
    DOTS,
    /** By a dashed line without dots, for a reference such as a diagonal. */
    DASHED
  }

  /** A point, and the band from {@code low} to {@code high} around it. */
  public record Sample(double x, double y, double low, double high) {
    /** A point with no band. */
    public static Sample of(double x, double y) {
      return new Sample(x, y, y, y);
    }
  }

  /** One line, or one cloud of dots. */
  public record Series(String name, List<Sample> samples, Style style) {
    public Series {
      samples = List.copyOf(samples);
    }

    public Series(String name, List<Sample> samples) {
      this(name, samples, Style.LINE);
    }
  }

  public LineChart {
    series = List.copyOf(series);
    levels = List.copyOf(levels);
  }

  boolean overTime() {
    return xLabel.equals(CLOCK);
  }

  @Override
  public void paint(ChartPen pen, Box area) {
    LinePainter.paint(pen, area, this);
  }

  @Override
  public int pageHeight() {
    return 360;
  }
}
