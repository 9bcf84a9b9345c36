package org.towbar.analysis.compare;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;
import static org.towbar.model.Figures.seconds;
import static org.towbar.model.Figures.signedSeconds;
import static org.towbar.model.Figures.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.analysis.Moments;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;

/** The comparison's tables, as the terminal and the report both show them. */
public final class ComparisonTables {
  /** A longer run of flights is cut short, so that it fits on a line. */
  private static final int MOST_IDS = 5;

  private ComparisonTables() {}

  /** The paper's Tables 3 and 4. */
  public static Table totals(Comparison comparison) {
    return Table.of(
        comparison.variants(),
        variant ->
            List.of(
                variant.method(),
                Keywords.of(variant.plan().pushback()),
                seconds(variant.totals().delayMs()),
                seconds(variant.totals().taxiMs()),
                whole(variant.totals().delayedFlights()),
                seconds(variant.totals().worstDelayMs()),
                whole(variant.totals().fuel().kg())),
        text("Method"),
        text("Pushback"),
        number("Delay, s"),
        number("Taxi time, s"),
        number("Delayed flights"),
        number("Worst, s"),
        number("Fuel, kg"));
  }

  /** The paper's Table 6. */
  public static Table effects(Comparison comparison) {
    return Table.of(
        comparison.effects(),
        effect ->
            List.of(
                effect.method(),
                signedSeconds(effect.additionalDelayMs()),
                whole(effect.flightsHit()),
                whole(effect.difference().better()),
                whole(effect.flightsReordered())),
        text("Method"),
        number("Additional delay, s"),
        number("Flights delayed more"),
        number("Delayed less"),
        number("Reordered at runway"));
  }

  /** The paper's Table 5, for some of the affected flights. */
  public static Table flights(Comparison comparison, List<AffectedFlight> flights) {
    List<Table.Column> columns =
        new ArrayList<>(List.of(text("Flight"), text("Ready"), text("Stand")));
    for (PushbackEffect effect : comparison.effects()) {
      Stream.of("at-stand", "blocking", "diff.")
          .forEach(name -> columns.add(number(name).under(effect.method())));
    }
    Moments moments = Moments.of(comparison.mainPlan());
    List<List<String>> rows = new ArrayList<>();
    for (AffectedFlight flight : flights) {
      List<String> row =
          new ArrayList<>(List.of(flight.id(), moments.text(flight.readyMs()), flight.stand()));
      for (PushbackEffect effect : comparison.effects()) {
        row.addAll(
            flight
                .under(effect.method())
                .map(
                    delays ->
                        List.of(
                            seconds(delays.atStandMs()),
                            seconds(delays.blockingMs()),
                            signedSeconds(delays.additionalMs())))
                .orElse(List.of("", "", "")));
      }
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  /** The first changes in the order at a runway under each method. */
  public static Table order(Comparison comparison, int limitPerMethod) {
    Moments moments = Moments.of(comparison.mainPlan());
    List<List<String>> rows = new ArrayList<>();
    for (PushbackEffect effect : comparison.effects()) {
      effect.orderChanges().stream()
          .limit(limitPerMethod)
          .forEach(
              change ->
                  rows.add(
                      List.of(
                          effect.method(),
                          change.runway(),
                          moments.text(change.timeMs()),
                          ids(change.before()),
                          ids(change.after()))));
    }
    return new Table(
        List.of(
            text("Method"),
            text("Runway"),
            text("From"),
            text("Order at-stand"),
            text("Order blocking")),
        rows);
  }

  /** Says how much {@link #order} leaves out; empty if nothing. */
  public static String orderLeftOut(Comparison comparison, int limitPerMethod) {
    long more =
        comparison.effects().stream()
            .mapToLong(effect -> Math.max(0, effect.orderChanges().size() - limitPerMethod))
            .sum();
    return more == 0 ? "" : "And " + Figures.count(more, "later change") + ".";
  }

  private static String ids(List<String> ids) {
    return ids.size() <= MOST_IDS
        ? String.join(", ", ids)
        : String.join(", ", ids.subList(0, MOST_IDS - 1))
            + " and "
            + (ids.size() - MOST_IDS + 1)
            + " more";
  }
}
