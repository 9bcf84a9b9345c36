package org.towbar.calibration;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How close some predictions are to their records. Times are in seconds, shares run from 0 to 1,
 * and a figure that cannot be given is NaN.
 *
 * @param bias the mean of predicted less recorded
 * @param meanError the mean absolute error of one flight
 * @param hourlyError the mean absolute error of the means by hour of the day, each hour counting
 *     once
 * @param hourlyCorrelation Pearson's, between the predicted and the recorded means by hour
 */
public record Accuracy(
    int flights,
    double recordedMean,
    double bias,
    double meanError,
    double withinTwoMinutes,
    double withinFiveMinutes,
    double hourlyError,
    double hourlyCorrelation) {

  private static final int FEWEST_HOURS = 3;

  /** Means that vary less than this, in seconds squared, are a constant. */
  private static final double LEAST_VARIATION = 1e-6;

  public static Accuracy of(List<Prediction> predictions) {
    Collection<List<Prediction>> hours =
        Prediction.grouped(predictions, TaxiRecord::hourOfDay).values();
    double[] predicted =
        hours.stream().mapToDouble(hour -> Prediction.mean(hour, Prediction::seconds)).toArray();
    double[] recorded = hours.stream().mapToDouble(Accuracy::recordedMean).toArray();
    return new Accuracy(
        predictions.size(),
        recordedMean(predictions),
        Prediction.mean(predictions, Prediction::errorSeconds),
        Prediction.mean(predictions, one -> Math.abs(one.errorSeconds())),
        shareWithin(predictions, 120),
        shareWithin(predictions, 300),
        IntStream.range(0, predicted.length)
            .mapToDouble(i -> Math.abs(predicted[i] - recorded[i]))
            .average()
            .orElse(Double.NaN),
        correlation(predicted, recorded));
  }

  public double predictedMean() {
    return recordedMean + bias;
  }

  private static double recordedMean(List<Prediction> predictions) {
    return Prediction.mean(predictions, one -> one.record().seconds());
  }

  private static double shareWithin(List<Prediction> predictions, double seconds) {
    return Prediction.mean(predictions, one -> Math.abs(one.errorSeconds()) <= seconds ? 1 : 0);
  }

  private static double correlation(double[] x, double[] y) {
    double spreadX = covariation(x, x);
    double spreadY = covariation(y, y);
    return x.length < FEWEST_HOURS || Math.min(spreadX, spreadY) < LEAST_VARIATION
        ? Double.NaN
        : covariation(x, y) / Math.sqrt(spreadX * spreadY);
  }

  private static double covariation(double[] x, double[] y) {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum();
  }
}
