package org.towbar.analysis.compare;

import java.util.List;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.model.Unrouted;

/** The comparison for a terminal. */
final class ComparisonText {
  private static final int WIDTH = 100;
  private static final int WORST_FLIGHTS = 12;
  private static final int ORDER_CHANGES = 4;
  private static final int UNROUTED = 20;

  private final StringBuilder text = new StringBuilder();

  private ComparisonText() {}

  static String of(Comparison comparison) {
    return new ComparisonText().write(comparison);
  }

  private String write(Comparison comparison) {
    Plan plan = comparison.mainPlan();
    line(
        plan.name()
            + ": "
            + Figures.count(plan.flights().size(), "flight")
            + ", "
            + Keywords.of(plan.settings().get(Settings.RULES))
            + " rules");
    Figures.wrap(plan.credit(), WIDTH).forEach(this::line);
    section("Total delay and taxi time", ComparisonTables.totals(comparison));
    section("What blocking pushbacks add", ComparisonTables.effects(comparison));
    section(
        "Worst-hit flights: delay in seconds",
        ComparisonTables.flights(comparison, comparison.worstHit(WORST_FLIGHTS)));
    section(
        "Changes in the order at the runway", ComparisonTables.order(comparison, ORDER_CHANGES));
    ComparisonTables.orderLeftOut(comparison, ORDER_CHANGES)
        .lines()
        .forEach(more -> line(more + " --format json lists all."));
    List<Unrouted> unrouted = comparison.unrouted();
    if (!unrouted.isEmpty()) {
      section(
          Figures.count(unrouted.size(), "flight")
              + " without a route"
              + (unrouted.size() > UNROUTED ? "; the first " + UNROUTED : ""),
          Table.of(
              unrouted.stream().limit(UNROUTED).toList(),
              flight -> List.of(flight.id(), flight.reason()),
              Table.text("Flight"),
              Table.text("Reason")));
    }
    if (!comparison.notes().isEmpty()) {
      text.append("\nNotes\n");
      comparison.notes().forEach(this::line);
    }
    return text.toString();
  }

  private void section(String title, Table table) {
    text.append('\n')
        .append(title)
        .append('\n')
        .append(table.rows().isEmpty() ? "None.\n" : table.toText());
  }

  private void line(String line) {
    text.append(line.replaceAll("\\p{Cc}", " ")).append('\n');
  }
}
