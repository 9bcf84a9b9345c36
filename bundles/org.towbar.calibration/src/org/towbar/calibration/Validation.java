package org.towbar.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;

/** Predicted taxi times set beside recorded ones, as sentences and tables. Immutable. */
public final class Validation {
  /** The mean of fewer flights says little about a stand or a runway. */
  static final int FEWEST_IN_GROUP = 10;

  private static final int WORST_STANDS = 10;

  private final List<Prediction> predictions;
  private final List<Prediction> before;
  private final List<TaxiRecord> known;
  private final List<Long> disrupted;

  private record Scored(FlightType type, String name, Accuracy accuracy) {}

  /**
   * Leaves out the predictions of impossible records.
   *
   * @param before the same flights' times before calibration; may be empty
   * @param known the records to which the constant and the line are fitted
   * @param disrupted days on which taxiing took far longer than usual
   */
  public Validation(
      List<Prediction> predictions,
      List<Prediction> before,
      List<TaxiRecord> known,
      List<Long> disrupted) {
    this.disrupted = List.copyOf(disrupted);
    this.predictions =
        predictions.stream().filter(one -> RecordFault.of(one.record()).isEmpty()).toList();
    Set<String> ids =
        this.predictions.stream().map(one -> one.record().id()).collect(Collectors.toSet());
    this.before = before.stream().filter(one -> ids.contains(one.record().id())).toList();
    this.known = known.stream().filter(record -> RecordFault.of(record).isEmpty()).toList();
  }

  /** A plan against its own flights' records, to which the constant and the line are fitted too. */
  public static Validation of(Plan plan) {
    List<Prediction> predictions = Prediction.of(plan);
    return new Validation(
        predictions, List.of(), predictions.stream().map(Prediction::record).toList(), List.of());
  }

  /** The number of flights that are compared. */
  public int flights() {
    return predictions.size();
  }

  /** The kinds of movement that have predictions. */
  public List<FlightType> types() {
    return TaxiRecord.TYPES.stream().filter(type -> !predictions(type).isEmpty()).toList();
  }

  public List<Prediction> predictions(FlightType type) {
    return only(type, predictions);
  }

  public Accuracy accuracy(FlightType type) {
    return Accuracy.of(predictions(type));
  }

  /** A sentence for taxi-in and one for taxi-out. */
  public List<String> findings() {
    return types().stream().map(this::finding).toList();
  }

  private String finding(FlightType type) {
    Accuracy accuracy = accuracy(type);
    return "%s is predicted at %s s on average and recorded at %s s. The mean error is %s s for one flight, and %s s for an hour of the day."
        .formatted(
            TaxiRecord.label(type),
            Figures.whole(accuracy.predictedMean()),
            Figures.whole(accuracy.recordedMean()),
            Figures.whole(accuracy.meanError()),
            Figures.whole(accuracy.hourlyError()));
  }

  /** Towbar beside a constant and a line through the distances. */
  public Table accuracyTable() {
    List<Scored> rows = new ArrayList<>();
    for (FlightType type : types()) {
      List<Prediction> own = predictions(type);
      List<TaxiRecord> records = known.stream().filter(record -> record.type() == type).toList();
      rows.add(new Scored(type, "Towbar", Accuracy.of(own)));
      List<Prediction> usual =
          own.stream().filter(one -> !disrupted.contains(one.record().day())).toList();
      if (!usual.isEmpty() && usual.size() < own.size()) {
        rows.add(new Scored(type, "Towbar, usual days only", Accuracy.of(usual)));
      }
      if (!only(type, before).isEmpty()) {
        rows.add(new Scored(type, "Towbar before", Accuracy.of(only(type, before))));
      }
      if (!records.isEmpty()) {
        rows.add(
            new Scored(
                type, "A constant", Accuracy.of(Yardstick.constant(records).insteadOf(own))));
        rows.add(
            new Scored(
                type, "A line by distance", Accuracy.of(Yardstick.line(records).insteadOf(own))));
      }
    }
    return Table.of(
        rows,
        Validation::accuracyCells,
        Table.text("Time"),
        Table.text("Predicted by"),
        Table.number("Bias, s"),
        Table.number("Mean error, s"),
        Table.number("Within 2 min"),
        Table.number("Within 5 min"),
        Table.number("Hourly error, s"),
        Table.number("Hourly correlation"));
  }

  private static List<String> accuracyCells(Scored row) {
    Accuracy accuracy = row.accuracy();
    double correlation = accuracy.hourlyCorrelation();
    return List.of(
        TaxiRecord.label(row.type()),
        row.name(),
        signed(accuracy.bias()),
        Figures.whole(accuracy.meanError()),
        Figures.percent(accuracy.withinTwoMinutes()),
        Figures.percent(accuracy.withinFiveMinutes()),
        Figures.whole(accuracy.hourlyError()),
        Double.isNaN(correlation) ? "" : String.format(Locale.ROOT, "%.2f", correlation));
  }

  /** The runways, worst first. */
  public Table runwayTable() {
    return worst("Runway", TaxiRecord::runway, Integer.MAX_VALUE);
  }

  /** The stands that fit worst, for taxi-in and for taxi-out. */
  public Table standTable() {
    return worst("Stand", TaxiRecord::stand, WORST_STANDS);
  }

  /** A small group's bias is partly chance, so they are ranked by bias over its standard error. */
  private Table worst(String heading, Function<TaxiRecord, String> place, int most) {
    List<Scored> rows = new ArrayList<>();
    for (FlightType type : types()) {
      Prediction.grouped(predictions(type), place).entrySet().stream()
          .filter(group -> group.getValue().size() >= FEWEST_IN_GROUP)
          .map(group -> new Scored(type, group.getKey(), Accuracy.of(group.getValue())))
          .sorted(
              Comparator.comparingDouble(
                  row -> -Math.abs(row.accuracy().bias()) * Math.sqrt(row.accuracy().flights())))
          .limit(most)
          .forEach(rows::add);
    }
    return Table.of(
        rows,
        row ->
            List.of(
                TaxiRecord.label(row.type()),
                row.name(),
                Figures.whole(row.accuracy().flights()),
                Figures.whole(row.accuracy().recordedMean()),
                Figures.whole(row.accuracy().predictedMean()),
                signed(row.accuracy().bias()),
                Figures.whole(row.accuracy().meanError())),
        Table.text("Time"),
        Table.text(heading),
        Table.number("Flights"),
        Table.number("Recorded, s"),
        Table.number("Predicted, s"),
        Table.number("Bias, s"),
        Table.number("Mean error, s"));
  }

  private static String signed(double seconds) {
    return (Math.round(seconds) > 0 ? "+" : "") + Figures.whole(seconds);
  }

  private static List<Prediction> only(FlightType type, List<Prediction> all) {
    return all.stream().filter(one -> one.record().type() == type).toList();
  }
}
