package org.towbar.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.towbar.analysis.Totals;
import org.towbar.analysis.table.Csv;
import org.towbar.model.Keywords;

/** The forms in which {@code compare} prints a comparison. */
public enum ComparisonFormat {
  /** For people: all four tables, the long ones cut short. */
  TEXT,
  /** One row for each variant. */
  CSV,
  /** Everything, with times in milliseconds. */
  JSON;

  /** The whole output, ending with a line feed. */
  public String format(Comparison comparison) {
    return switch (this) {
      case TEXT -> ComparisonText.of(comparison);
      case CSV -> csv(comparison);
      case JSON -> ComparisonJson.of(comparison);
    };
  }

  private static String csv(Comparison comparison) {
    StringBuilder csv =
        new StringBuilder(
            "method,pushback,delay_s,taxi_time_s,flights,delayed_flights,worst_delay_s,fuel_kg,co2_kg,unrouted,additional_delay_s,flights_delayed_more,flights_reordered\n");
    for (PushbackEffect effect : comparison.effects()) {
      csv.append(row(effect.atStand(), List.of("", "", "")));
      csv.append(
          row(
              effect.blocking(),
              List.of(
                  Csv.seconds(effect.additionalDelayMs()),
                  effect.flightsHit(),
                  effect.flightsReordered())));
    }
    return csv.toString();
  }

  private static String row(Variant variant, List<Object> effect) {
    Totals totals = variant.totals();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                variant.method(),
                Keywords.of(variant.plan().pushback()),
                Csv.seconds(totals.delayMs()),
                Csv.seconds(totals.taxiMs()),
                totals.flights(),
                totals.delayedFlights(),
                Csv.seconds(totals.worstDelayMs()),
                Csv.rounded(totals.fuel().kg()),
                Csv.rounded(totals.fuel().co2Kg()),
                variant.plan().unrouted().size()));
    cells.addAll(effect);
    return Csv.row(cells);
  }
}
