package org.towbar.report;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;
import static org.towbar.model.Figures.seconds;
import static org.towbar.model.Figures.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.DelayParts;
import org.towbar.analysis.EdgeWaiting;
import org.towbar.analysis.Moments;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.Statistics;
import org.towbar.analysis.table.Table;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;

/** The tables that explain one plan. */
final class PlanTables {
  /** Of a longer chain, only this many links at its end are written out. */
  private static final int LONGEST_CHAIN = 12;

  /** Chains are followed back from this many of the most delayed flights. */
  private static final int CHAIN_ENDS = 200;

  private final Analysis analysis;
  private final Plan plan;
  private final Moments moments;

  PlanTables(Analysis analysis) {
    this.analysis = analysis;
    plan = analysis.plan();
    moments = Moments.of(plan);
  }

  Table edges(int limit) {
    List<EdgeWaiting> edges = analysis.edges().stream().limit(limit).toList();
    return Table.of(
        edges,
        edge ->
            List.of(
                whole(edges.indexOf(edge) + 1),
                capital(edge.place()),
                whole(edge.flights()),
                seconds(edge.holdMs()),
                seconds(edge.waitMs()),
                seconds(edge.totalMs())),
        text("No."),
        text("Place"),
        number("Flights"),
        number("Hold, s"),
        number("Waiting, s"),
        number("Total, s"));
  }

  Table stands(int limit) {
    return Table.of(
        analysis.stands().stream().limit(limit).toList(),
        stand ->
            List.of(
                stand.name(),
                whole(stand.pushbacks()),
                whole(stand.flightsDelayed()),
                seconds(stand.causedMs())),
        text("Stand"),
        number("Pushbacks in the way"),
        number("Flights delayed"),
        number("Delay caused, s"));
  }

  Table parts() {
    DelayParts parts = analysis.totals().parts();
    return Table.of(
        List.of(Part.values()),
        part ->
            List.of(
                part.label(),
                seconds(parts.ms(part)),
                Figures.percent((double) parts.ms(part) / parts.totalMs())),
        text("How the time is lost"),
        number("Delay, s"),
        number("Share"));
  }

  /** Every hour from the first flight's to the last one's, or over several days the day's 24. */
  Map<String, Statistics> hours() {
    Map<String, Statistics> hours = new LinkedHashMap<>();
    Statistics none = Statistics.of(List.of());
    if (moments.severalDays()) {
      Map<Integer, Statistics> known = Statistics.byHourOfDay(plan);
      IntStream.range(0, 24)
          .forEach(
              hour ->
                  hours.put(
                      Clock.hourAndMinute(hour * Statistics.HOUR_MS),
                      known.getOrDefault(hour, none)));
    } else {
      Map<Long, Statistics> known = Statistics.byHour(plan);
      long firstMs = moments.firstMs() - Math.floorMod(moments.firstMs(), Statistics.HOUR_MS);
      for (long ms = firstMs; ms <= moments.lastMs(); ms += Statistics.HOUR_MS) {
        hours.put(
            Clock.hourAndMinute(ms) + (ms - firstMs < Clock.DAY_MS ? "" : "+1"),
            known.getOrDefault(ms, none));
      }
    }
    return hours;
  }

  Table byType() {
    Map<String, Statistics> groups = new LinkedHashMap<>();
    Statistics.byType(plan)
        .forEach((type, figures) -> groups.put(capital(Keywords.of(type)) + "s", figures));
    if (groups.size() > 1) {
      groups.put("All", Statistics.of(plan.flights()));
    }
    return statistics("Movement", groups);
  }

  static Table statistics(String heading, Map<String, Statistics> groups) {
    return Table.of(
        groups.entrySet().stream().filter(group -> group.getValue().flights() > 0).toList(),
        group -> {
          Statistics figures = group.getValue();
          return List.of(
              group.getKey(),
              whole(figures.flights()),
              whole(figures.delayedFlights()),
              seconds(figures.totalMs()),
              seconds(figures.meanMs()),
              seconds(figures.p95Ms()),
              seconds(figures.worstMs()));
        },
        text(heading),
        number("Flights"),
        number("Delayed"),
        number("Total delay, s"),
        number("Mean, s"),
        number("95th percentile, s"),
        number("Worst, s"));
  }

  Table worst(int limit) {
    return Table.of(
        analysis.worst(limit),
        delay ->
            List.of(
                delay.flight().id(),
                Keywords.of(delay.flight().type()),
                moments.text(delay.flight().readyMs()),
                Movements.stand(plan, delay.flight()),
                seconds(delay.delayMs()),
                analysis.sentence(delay.index())),
        text("Flight"),
        text("Type"),
        text("Ready"),
        text("Stand"),
        number("Delay, s"),
        text("Cause"));
  }

  /** The longest chains that share no flight. */
  Table chains(int limit) {
    Set<Integer> shown = new HashSet<>();
    List<List<Cause>> chains = new ArrayList<>();
    analysis.worst(CHAIN_ENDS).stream()
        .map(flight -> analysis.chain(flight.index()))
        .filter(chain -> chain.size() > 1)
        .sorted(Comparator.comparingInt(chain -> -chain.size()))
        .forEachOrdered(
            chain -> {
              List<Integer> flights = chain.stream().map(Cause::flight).toList();
              if (chains.size() < limit && Collections.disjoint(shown, flights)) {
                shown.addAll(flights);
                chains.add(chain);
              }
            });
    return Table.of(
        chains,
        chain ->
            List.of(
                moments.text(chain.get(chain.size() - 1).atMs()),
                whole(chain.size()),
                arrows(chain)),
        text("From"),
        number("Delays"),
        text("Chain"));
  }

  private String arrows(List<Cause> chain) {
    Cause first = chain.get(chain.size() - 1);
    StringJoiner text =
        new StringJoiner(" → ")
            .add(
                first.hasBlocker()
                    ? plan.flights().get(first.blocker()).id()
                    : first.reason().label());
    if (chain.size() > LONGEST_CHAIN) {
      text.add("…");
    }
    for (int i = Math.min(chain.size(), LONGEST_CHAIN) - 1; i >= 0; i--) {
      text.add(
          plan.flights().get(chain.get(i).flight()).id()
              + "\u00a0("
              + seconds(chain.get(i).ms())
              + "\u00a0s)");
    }
    return text.toString();
  }

  private static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
