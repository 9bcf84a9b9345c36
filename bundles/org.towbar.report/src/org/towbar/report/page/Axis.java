package org.towbar.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;
import org.towbar.model.Figures;

/** A scale from one round number to another, with round ticks. */
public record Axis(double low, double high, double step) {

  /** The shortest such scale that holds both values, with at most about this many steps. */
  public static Axis covering(double least, double most, int steps) {
    double step = roundUp((most > least ? most - least : steps) / steps);
    double low = Math.floor(least / step) * step;
    return new Axis(low, Math.max(low + step, Math.ceil(most / step) * step), step);
  }

  /** The next of 1, 2, 5, 10, 20 and so on, also below 1. */
  public static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digit = value / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** A value as a chart writes it: whole from 100 on, and to three figures below. */
  static String label(double value) {
    return Math.abs(value) >= 100
        ? Figures.whole(value)
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
        .mapToObj(i -> i * step)
        .toList();
  }

  /** Where a value lies between the pixels of the low and the high end. */
  double place(double value, double lowPixel, double highPixel) {
    return lowPixel + (value - low) / (high - low) * (highPixel - lowPixel);
  }
}
