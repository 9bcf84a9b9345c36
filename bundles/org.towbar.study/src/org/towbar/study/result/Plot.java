package org.towbar.study.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The data of a chart, which the report and the workbench each draw in their own way. */
public sealed interface Plot {
  String title();

  /** A point with its confidence interval. */
  record Dot(double x, double y, double low, double high) {}

  /** Its dots are in order of x. */
  record Line(String name, List<Dot> dots) {}

  /** A value to compare with, such as a threshold or a mean. */
  record Mark(String name, double value) {}

  /** Lines, with marks on the y axis. */
  record Lines(String title, String xLabel, String yLabel, List<Line> lines, List<Mark> marks)
      implements Plot {}

  /** One bar for each name. */
  record Ranking(String title, String unit, List<String> names, List<Double> values)
      implements Plot {}

  /** Counts in adjoining bins of one width, with marks on the x axis. */
  record Bins(
      String title, String xLabel, double from, double width, List<Long> counts, List<Mark> marks)
      implements Plot {
    private static final int MOST_BINS = 24;

    /** Sorts counts of milliseconds, at least one, into bins that are a round number of seconds. */
    public static Bins of(
        String title, String xLabel, TreeMap<Long, Integer> countsByMs, List<Mark> marks) {
      long widthMs = 1000;
      for (int step = 0;
          countsByMs.lastKey() - countsByMs.firstKey() > widthMs * MOST_BINS;
          step++) {
        widthMs = step % 3 == 1 ? widthMs * 5 / 2 : widthMs * 2;
      }
      long first = Math.floorDiv(countsByMs.firstKey(), widthMs);
      long[] counts = new long[(int) (Math.floorDiv(countsByMs.lastKey(), widthMs) - first + 1)];
      for (Map.Entry<Long, Integer> entry : countsByMs.entrySet()) {
        counts[(int) (Math.floorDiv(entry.getKey(), widthMs) - first)] += entry.getValue();
      }
      double width = widthMs / 1000.0;
      return new Bins(
          title, xLabel, first * width, width, Arrays.stream(counts).boxed().toList(), marks);
    }
  }
}
