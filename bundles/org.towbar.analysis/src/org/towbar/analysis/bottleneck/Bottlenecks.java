package org.towbar.analysis.bottleneck;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Moments;
import org.towbar.analysis.table.Table;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Plan;

/**
 * The root causes of a plan's delay.
 *
 * @param ranked the worst first; they add up to the total delay exactly
 */
public record Bottlenecks(Plan plan, List<Bottleneck> ranked) {
  private static final class Account {
    private final SortedMap<Long, Long> msByQuarter = new TreeMap<>();
    private final BitSet flights = new BitSet();
    private long ms;
    private long passedOnMs;
  }

  public Bottlenecks {
    ranked = List.copyOf(ranked);
  }

  public static Bottlenecks of(Analysis analysis) {
    Culprits culprits = new Culprits(analysis);
    Roots roots = new Roots(analysis, culprits);
    boolean severalDays = Moments.of(analysis.plan()).severalDays();
    Map<Culprit, Account> accounts = new LinkedHashMap<>();
    List<Cause> causes =
        analysis.flights().stream()
            .flatMap(flight -> flight.causes().stream())
            .sorted(Comparator.comparingLong(Cause::atMs))
            .toList();
    for (Cause cause : causes) {
      Culprit direct = culprits.of(cause);
      long atMs = severalDays ? Math.floorMod(cause.atMs(), Clock.DAY_MS) : cause.atMs();
      roots
          .of(cause, direct)
          .forEach(
              (root, ms) -> {
                Account account = accounts.computeIfAbsent(root, key -> new Account());
                account.ms += ms;
                account.passedOnMs += root.equals(direct) ? 0 : ms;
                account.flights.set(cause.flight());
                account.msByQuarter.merge(Math.floorDiv(atMs, Peak.QUARTER_MS), ms, Long::sum);
              });
    }
    List<Bottleneck> ranked = new ArrayList<>();
    accounts.forEach(
        (root, account) ->
            ranked.add(
                new Bottleneck(
                    root.kind(),
                    root.name(),
                    root.runway(),
                    culprits.extent(root),
                    account.ms,
                    account.passedOnMs,
                    account.flights.cardinality(),
                    Peak.of(account.msByQuarter))));
    ranked.sort(Comparator.comparingLong(Bottleneck::ms).reversed());
    return new Bottlenecks(analysis.plan(), ranked);
  }

  public List<Bottleneck> worst(int limit) {
    return ranked.subList(0, Math.min(limit, ranked.size()));
  }

  /** Its part of the total delay, from 0 to 1. */
  public double share(Bottleneck bottleneck) {
    return (double) bottleneck.ms() / ranked.stream().mapToLong(Bottleneck::ms).sum();
  }

  /** The finding: which resource, when, and what share. */
  public String sentence() {
    if (ranked.isEmpty()) {
      return plan.flights().isEmpty() ? "The plan has no routed flights." : "No flight is delayed.";
    }
    return (ranked.get(0).kind().isPlace()
            ? "The bottleneck is "
            : "The largest cause of delay is ")
        + phrase()
        + ".";
  }

  /** What {@link #sentence} says of the worst, to follow a label. There must be some delay. */
  public String phrase() {
    Bottleneck worst = ranked.get(0);
    return "%s, which causes %s of the delay (%s), %s from %s"
        .formatted(
            worst.name(),
            Figures.percent(share(worst)),
            Figures.amount(worst.ms()),
            worst.peak().ms() == worst.ms()
                ? "all of it"
                : Figures.percent((double) worst.peak().ms() / worst.ms()) + " of that",
            worst.peak().text());
  }

  /** A numbered row for each of the worst, and one for all the others. */
  public Table table(int limit) {
    List<List<String>> rows = new ArrayList<>();
    for (Bottleneck each : worst(limit)) {
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              each.title(),
              percent(share(each)),
              minutes(each.ms()),
              minutes(each.passedOnMs()),
              Figures.whole(each.flights()),
              each.peak().text()));
    }
    List<Bottleneck> rest = ranked.subList(rows.size(), ranked.size());
    if (!rest.isEmpty()) {
      rows.add(
          List.of(
              "",
              Figures.count(rest.size(), "other"),
              percent(rest.stream().mapToDouble(this::share).sum()),
              minutes(rest.stream().mapToLong(Bottleneck::ms).sum()),
              minutes(rest.stream().mapToLong(Bottleneck::passedOnMs).sum()),
              "",
              ""));
    }
    return new Table(
        List.of(
            number(""),
            text("Root cause"),
            number("Share"),
            number("Delay, min"),
            number("Passed on, min"),
            number("Flights"),
            text("Worst time")),
        rows);
  }

  private static String percent(double share) {
    return Figures.tenths(100 * share) + "%";
  }

  private static String minutes(long ms) {
    return Figures.tenths(ms / 60_000.0);
  }
}
