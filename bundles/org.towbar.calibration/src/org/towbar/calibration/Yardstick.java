package org.towbar.calibration;

import java.util.List;

/** A prediction that needs no model. A model is worth having where it beats these. */
record Yardstick(double seconds, double secondsPerMetre) {

  /** The median taxi time of one or more records. */
  static Yardstick constant(List<TaxiRecord> records) {
    double[] sorted = records.stream().mapToDouble(TaxiRecord::seconds).sorted().toArray();
    return new Yardstick((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2, 0);
  }

  /** A straight line through the taxi times against the lengths of the routes. */
  static Yardstick line(List<TaxiRecord> records) {
    double[] values =
        RobustRegression.solve(
            List.of(
                new RobustRegression.Unknown(constant(records).seconds(), 1e5, -1e5, 1e5),
                new RobustRegression.Unknown(0, 10, -10, 10)),
            records.stream()
                .map(one -> new RobustRegression.Equation(one.seconds(), 1, one.metres()))
                .toList());
    return new Yardstick(values[0], values[1]);
  }

  /** Its own predictions for the same records. */
  List<Prediction> insteadOf(List<Prediction> others) {
    return others.stream()
        .map(Prediction::record)
        .map(record -> new Prediction(record, seconds + secondsPerMetre * record.metres()))
        .toList();
  }
}
