package org.towbar.calibration;

import java.util.List;

/**
 * A linear fit of taxi times, within bounds, by least absolute error. Errors under a minute count
 * by their square (Huber's loss), since records are often rounded to the minute. It is solved by
 * reweighted least squares.
 */
public final class RobustRegression {
  private static final double ROUNDING_SECONDS = 60;
  private static final int REWEIGHTINGS = 20;
  private static final int SWEEPS = 2000;

  /**
   * A coefficient to find.
   *
   * @param prior its value where the data say nothing
   * @param spread a move of this size from the prior costs as much as one record that is two
   *     minutes out
   */
  public record Unknown(double prior, double spread, double least, double most) {}

  /** One observed time, and what each coefficient is multiplied by to predict it. */
  public record Equation(double seconds, double... factors) {
    /** The absolute error that some coefficients leave. */
    public double error(double[] values) {
      return Math.abs(dot(factors, values) - seconds);
    }
  }

  private RobustRegression() {}

  /** The coefficients, in the order of the unknowns. */
  public static double[] solve(List<Unknown> unknowns, List<Equation> equations) {
    int size = unknowns.size();
    double[] values = unknowns.stream().mapToDouble(Unknown::prior).toArray();
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double[][] normal = new double[size][size];
      double[] right = new double[size];
      for (int i = 0; i < size; i++) {
        normal[i][i] = 3 * ROUNDING_SECONDS / Math.pow(unknowns.get(i).spread(), 2);
        right[i] = normal[i][i] * unknowns.get(i).prior();
      }
      for (Equation equation : equations) {
        double[] factors = equation.factors();
        double weight = 1 / Math.max(ROUNDING_SECONDS, equation.error(values));
        for (int i = 0; i < size; i++) {
          right[i] += weight * factors[i] * equation.seconds();
          for (int j = 0; j < size; j++) {
            normal[i][j] += weight * factors[i] * factors[j];
          }
        }
      }
      relax(unknowns, normal, right, values);
    }
    return values;
  }

  /** Gauss-Seidel steps on the normal equations, each cut off at its unknown's bounds. */
  private static void relax(
      List<Unknown> unknowns, double[][] normal, double[] right, double[] values) {
    for (int step = 0; step < SWEEPS * values.length; step++) {
      int i = step % values.length;
      double free = values[i] + (right[i] - dot(normal[i], values)) / normal[i][i];
      values[i] = Math.max(unknowns.get(i).least(), Math.min(unknowns.get(i).most(), free));
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
