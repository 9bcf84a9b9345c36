package org.towbar.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;

/**
 * A taxi time that a model gives, beside the recorded one. It includes waits on the stand and in
 * the air.
 */
public record Prediction(TaxiRecord record, double seconds) {

  /** One for each of a plan's flights that has a record, even an impossible one. */
  public static List<Prediction> of(Plan plan) {
    List<Prediction> predictions = new ArrayList<>();
    for (PlannedFlight flight : plan.flights()) {
      Trajectory route = flight.trajectory();
      TaxiRecord.of(Task.of(flight), route, plan.network())
          .ifPresent(
              record ->
                  predictions.add(
                      new Prediction(record, (route.endMs() - record.startMs()) / 1000.0)));
    }
    return predictions;
  }

  /** Positive if the model is too slow. */
  public double errorSeconds() {
    return seconds - record.seconds();
  }

  static double mean(List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
    return predictions.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  /** In the order of the keys. */
  static <K extends Comparable<K>> Map<K, List<Prediction>> grouped(
      List<Prediction> predictions, Function<TaxiRecord, K> key) {
    return new TreeMap<>(
        predictions.stream().collect(Collectors.groupingBy(one -> key.apply(one.record()))));
  }
}
