package org.towbar.report.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.towbar.analysis.table.Csv;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.analysis.traffic.RunwayUsage.Occupancy;
import org.towbar.report.internal.export.Sheet.Heading;

/** The sheets of each runway's occupancy times, and of its exits and entries. */
final class RunwaySheets {
  private static final Heading END = new Heading("runway_end", "Runway end", 12);
  private static final Heading FLIGHTS = new Heading("flights", "Flights", 9);
  private static final Heading MEAN = new Heading("mean_occupancy_s", "Mean occupancy, s", 19);
  private static final Heading LONGEST =
      new Heading("longest_occupancy_s", "Longest occupancy, s", 21);

  private RunwaySheets() {}

  static Sheet occupancy(List<RunwayUsage> usages) {
    return new Sheet(
        "Runway occupancy",
        List.of(END, new Heading("movements", "Movements", 12), FLIGHTS, MEAN, LONGEST),
        usages.stream()
            .map(
                usage ->
                    List.of(
                        usage.end(),
                        usage.movements(),
                        usage.flights(),
                        seconds(usage.occupancy(), Occupancy::meanMs),
                        seconds(usage.occupancy(), Occupancy::longestMs))));
  }

  static Sheet accesses(List<RunwayUsage> usages) {
    return new Sheet(
        "Exits and entries",
        List.of(
            END,
            new Heading("used_as", "Used as", 9),
            new Heading("taxiway", "Taxiway", 16),
            new Heading("from_threshold_m", "From threshold, m", 18),
            FLIGHTS,
            new Heading("share_percent", "Share, %", 10),
            MEAN,
            LONGEST),
        RunwayUsage.accesses(usages).stream()
            .map(
                access ->
                    List.of(
                        access.end(),
                        access.kind(),
                        access.name(),
                        Double.isNaN(access.metres()) ? "" : Csv.rounded(access.metres()),
                        access.flights(),
                        Csv.rounded(100 * access.share()),
                        seconds(access.occupancy(), Occupancy::meanMs),
                        seconds(access.occupancy(), Occupancy::longestMs))));
  }

  private static Object seconds(Optional<Occupancy> occupancy, ToLongFunction<Occupancy> ms) {
    return occupancy.isEmpty() ? "" : Csv.seconds(ms.applyAsLong(occupancy.get()));
  }
}
