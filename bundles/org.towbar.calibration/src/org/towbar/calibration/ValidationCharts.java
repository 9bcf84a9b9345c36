package org.towbar.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.towbar.drawing.chart.BarChart;
import org.towbar.drawing.chart.Chart;
import org.towbar.drawing.chart.LineChart;
import org.towbar.model.FlightType;

/** Mean taxi times, recorded and predicted. */
public final class ValidationCharts {
  private static final String MINUTES = "Mean time, min";
  private static final double BAND_KILOMETRES = 0.5;

  private ValidationCharts() {}

  /** By hour of the day, by runway, by distance and by day. */
  public static List<Chart> of(Validation validation, FlightType type) {
    List<Prediction> all = validation.predictions(type);
    String label = TaxiRecord.label(type);
    Map<Double, List<Prediction>> bands =
        Prediction.grouped(
            all,
            record ->
                (Math.floor(record.metres() / 1000 / BAND_KILOMETRES) + 0.5) * BAND_KILOMETRES);
    if (bands.values().stream().anyMatch(band -> band.size() >= Validation.FEWEST_IN_GROUP)) {
      bands.values().removeIf(band -> band.size() < Validation.FEWEST_IN_GROUP);
    }
    return List.of(
        lines(
            label + " by hour of the day", "Hour", Prediction.grouped(all, TaxiRecord::hourOfDay)),
        bars(label + " by runway", Prediction.grouped(all, TaxiRecord::runway), name -> name),
        lines(label + " by distance", "Length of the route, km", bands),
        bars(label + " by day", Prediction.grouped(all, TaxiRecord::day), RecordedDays::name));
  }

  private static Chart lines(
      String title, String axis, Map<? extends Number, List<Prediction>> groups) {
    List<LineChart.Sample> recorded = new ArrayList<>();
    List<LineChart.Sample> predicted = new ArrayList<>();
    groups.forEach(
        (x, group) -> {
          recorded.add(LineChart.Sample.of(x.doubleValue(), recordedMinutes(group)));
          predicted.add(LineChart.Sample.of(x.doubleValue(), predictedMinutes(group)));
        });
    return new LineChart(
        title,
        axis,
        MINUTES,
        List.of(
            new LineChart.Series("Recorded", recorded),
            new LineChart.Series("Predicted", predicted)),
        List.of());
  }

  private static <K> Chart bars(
      String title, Map<K, List<Prediction>> groups, Function<K, String> name) {
    return new BarChart(
        title,
        MINUTES,
        groups.keySet().stream().map(name).toList(),
        List.of(
            BarChart.Series.of("Recorded", groups.values(), ValidationCharts::recordedMinutes),
            BarChart.Series.of("Predicted", groups.values(), ValidationCharts::predictedMinutes)),
        BarChart.Direction.VERTICAL);
  }

  private static double recordedMinutes(List<Prediction> group) {
    return Prediction.mean(group, one -> one.record().seconds()) / 60;
  }

  private static double predictedMinutes(List<Prediction> group) {
    return Prediction.mean(group, Prediction::seconds) / 60;
  }
}
