package org.towbar.report;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.analysis.table.Table;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.analysis.traffic.RunwayUsage.Access;
import org.towbar.analysis.traffic.RunwayUsage.Occupancy;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.report.page.Page;

/**
 * The part of a report that gives each runway's occupancy times, exits and entries. Without the
 * runway model none is chosen or timed, and it is left out.
 */
final class RunwayUsageSections {

  private RunwayUsageSections() {}

  static void write(Page page, Plan plan) {
    List<RunwayUsage> usages = RunwayUsage.of(plan);
    if (usages.stream().noneMatch(usage -> usage.occupancy().isPresent())) {
      return;
    }
    page.subheading("Exits and entries")
        .table(accesses(usages.stream().flatMap(RunwayUsageSections::rows).toList()));
    page.note(
        "An exit is measured from the landing threshold, and an entry from the start of the runway. A landing occupies the runway from the threshold until it is clear, and a take-off from passing the holding point until the runway is free again.");
  }

  /** An end with several exits, or entries, has a row for all of them too. */
  private static Stream<Access> rows(RunwayUsage usage) {
    Access all =
        new Access(
            usage.end(), usage.lands(), "All", Double.NaN, usage.flights(), 1, usage.occupancy());
    return Stream.concat(
        usage.accesses().stream(), Stream.of(all).filter(row -> usage.accesses().size() > 1));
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

  private static String mean(Optional<Occupancy> occupancy) {
    return occupancy.map(times -> Figures.seconds(times.meanMs())).orElse("");
  }

  private static String longest(Optional<Occupancy> occupancy) {
    return occupancy.map(times -> Figures.seconds(times.longestMs())).orElse("");
  }
}
