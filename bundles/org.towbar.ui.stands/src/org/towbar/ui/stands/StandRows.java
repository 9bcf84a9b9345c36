package org.towbar.ui.stands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.Stay;
import org.towbar.report.pictures.StandCharts;
import org.towbar.solver.Progress;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.StandGroup;
import org.towbar.stands.planning.StandShortage;
import org.towbar.stands.planning.Turnarounds;

/** What the stand chart shows of one scenario, from top to bottom. Made off the UI thread. */
final class StandRows {

  private static final long MARGIN_MS = 15 * 60_000;

  private final Scenario source;
  private final StandPlan plan;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Stay, String> faults = new HashMap<>();
  private final int breaches;
  private final LongSummaryStatistics period = new LongSummaryStatistics();

  /**
   * A stand with its stays, a lane of stays that have none, or the heading of a group.
   *
   * @param name empty for a lane
   */
  record Line(String name, Optional<Node> stand, List<Stay> stays) {

    boolean isHeading() {
      return stand.isEmpty() && !name.isEmpty();
    }
  }

  private StandRows(Scenario source, StandPlan plan) {
    this.source = source;
    this.plan = plan;
    List<StandBreach> found = plan.breaches();
    breaches = found.size();
    found.forEach(
        breach -> breach.stays().forEach(stay -> faults.putIfAbsent(stay, breach.message())));
    List<Stay> without = withoutStand();
    lines.add(new Line("Without a stand: " + without.size(), Optional.empty(), List.of()));
    StandCharts.lanes(without).forEach(lane -> lines.add(new Line("", Optional.empty(), lane)));
    for (StandGroup group : StandGroup.of(source.layout(), source.operations().standRules())) {
      lines.add(new Line(group.name(), Optional.empty(), List.of()));
      group
          .stands()
          .forEach(
              stand -> lines.add(new Line(stand.label(), Optional.of(stand), plan.staysOn(stand))));
    }
    for (Stay stay : plan.stays()) {
      period.accept(stay.fromMs() - MARGIN_MS);
      period.accept(stay.untilMs() + MARGIN_MS);
    }
  }

  /**
   * Reuses the routes of the rows before, and works out the rest, so that a drag starts at once.
   */
  static StandRows of(Scenario source, Optional<StandRows> before, Progress progress) {
    Scenario linked =
        Allocations.isNeeded(source)
            ? Turnarounds.linkAll(source).scenario()
            : Turnarounds.linkKnown(source);
    StandPlan plan =
        before
            .map(rows -> rows.plan.with(linked, progress))
            .orElseGet(() -> StandPlan.of(linked, progress));
    linked.flights().stream()
        .filter(flight -> flight.type() != FlightType.TOW)
        .forEach(flight -> plan.ways(flight, progress));
    return new StandRows(source, plan);
  }

  /** The scenario as the planner has it. The plan's has the guessed links as well. */
  Scenario source() {
    return source;
  }

  StandPlan plan() {
    return plan;
  }

  List<Line> lines() {
    return lines;
  }

  long fromMs() {
    return period.getCount() == 0 ? 0 : period.getMin();
  }

  long untilMs() {
    return period.getCount() == 0 ? MARGIN_MS : period.getMax();
  }

  private List<Stay> withoutStand() {
    return plan.stays().stream().filter(stay -> stay.stand().isEmpty()).toList();
  }

  boolean breaksRule(Stay stay) {
    return faults.containsKey(stay);
  }

  /** The stay in words, with whatever is wrong with it on a second line. */
  String describe(Stay stay) {
    String fault =
        stay.stand().isEmpty()
            ? StandShortage.of(plan, stay).text()
            : faults.getOrDefault(stay, "");
    return StandCharts.describe(stay)
        + (plan.isPinned(stay) ? ", pinned" : "")
        + (fault.isEmpty() ? "" : "\n" + fault);
  }

  String summary() {
    int without = withoutStand().size();
    return Figures.count(plan.stays().size(), "stay")
        + (without == 0 ? "" : ", " + Figures.whole(without) + " without a stand")
        + (breaches == 0 ? "" : ", " + Figures.count(breaches, "broken rule"));
  }
}
