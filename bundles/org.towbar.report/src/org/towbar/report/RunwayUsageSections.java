package org.towbar.report;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;

import java.util.List;
import java.util.Optional;
import org.towbar.analysis.table.Table;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.analysis.traffic.RunwayUsage.Access;
import org.towbar.analysis.traffic.RunwayUsage.Occupancy;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.report.page.Page;

/** The part of a report that gives each runway's occupancy times, exits and entries. */
final class RunwayUsageSections {
  private static final int OCCUPANCY_COLUMNS = 2;

  private RunwayUsageSections() {}

  static void write(Page page, Plan plan) {
    List<RunwayUsage> usages = RunwayUsage.of(plan);
    if (usages.isEmpty()) {
      return;
    }
    Table accesses = accesses(RunwayUsage.accesses(usages));
    boolean timed = usages.stream().anyMatch(usage -> usage.occupancy().isPresent());
    if (timed) {
      page.subheading("Runway occupancy").table(occupancy(usages));
      page.note(
          "A landing occupies the runway from the threshold until it is clear. A take-off does so from entering the runway's strip until the runway is free again.");
    }
    page.subheading("Exits and entries").table(timed ? accesses : withoutOccupancy(accesses));
    page.note(
        "An exit is measured from the landing threshold, and an entry from the start of the runway.");
  }

  private static Table occupancy(List<RunwayUsage> usages) {
    return Table.of(
        usages,
        usage ->
            List.of(
                usage.end(),
                usage.movements(),
                Figures.whole(usage.flights()),
                mean(usage.occupancy()),
                longest(usage.occupancy())),
        text("Runway"),
        text("Movements"),
        number("Flights"),
        number("Mean, s"),
        number("Longest, s"));
  }

  private static Table accesses(List<Access> accesses) {
    return Table.of(
        accesses,
        access ->
            List.of(
                access.end(),
                access.kind(),
                access.name(),
                Double.isNaN(access.metres()) ? "" : Figures.whole(access.metres()),
                Figures.whole(access.flights()),
                Figures.percent(access.share()),
                mean(access.occupancy()),
                longest(access.occupancy())),
        text("Runway"),
        text("Used as"),
        text("Taxiway"),
        number("From threshold, m"),
        number("Flights"),
        number("Share"),
        number("Mean occupancy, s"),
        number("Longest, s"));
  }

  private static Table withoutOccupancy(Table table) {
    int kept = table.columns().size() - OCCUPANCY_COLUMNS;
    return new Table(
        table.columns().subList(0, kept),
        table.rows().stream().map(row -> row.subList(0, kept)).toList());
  }

  private static String mean(Optional<Occupancy> occupancy) {
    return occupancy.map(times -> Figures.seconds(times.meanMs())).orElse("");
  }

  private static String longest(Optional<Occupancy> occupancy) {
    return occupancy.map(times -> Figures.seconds(times.longestMs())).orElse("");
  }
}
