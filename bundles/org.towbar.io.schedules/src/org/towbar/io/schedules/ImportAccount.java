package org.towbar.io.schedules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.table.RowWarnings;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;

/**
 * What became of a schedule's rows.
 *
 * @param clock the zone or offset of the times, or empty if they stand as the files wrote them
 * @param merged how many movements were found to be another's aircraft, by reason
 * @param leftOut how many rows gave no flight, by reason
 */
public record ImportAccount(
    List<TableAccount> tables,
    Map<FlightType, Integer> movements,
    long firstMs,
    long lastMs,
    String clock,
    Map<String, Integer> merged,
    Map<String, Integer> leftOut) {

  private static final int HEADINGS_NAMED = 12;

  /**
   * One file, or one sheet of it.
   *
   * @param used the headings that were given each meaning
   * @param unused the other headings, whose cells are kept with the flights as attributes
   */
  public record TableAccount(
      String name, String format, int rows, Map<Meaning, List<String>> used, List<String> unused) {}

  /** The account in a few lines, for the user to read. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (TableAccount table : tables) {
      lines.add(
          "Read %s of %s (%s)"
              .formatted(Figures.count(table.rows(), "row"), table.name(), table.format()));
      lines.add(
          "Columns used: "
              + table.used().entrySet().stream()
                  .map(ImportAccount::use)
                  .collect(Collectors.joining(", ")));
      if (!table.unused().isEmpty()) {
        lines.add(
            "Not used, but kept as attributes: "
                + RowWarnings.list(table.unused(), HEADINGS_NAMED));
      }
    }
    lines.add(made());
    if (!merged.isEmpty()) {
      lines.add("Merged: " + reasons(merged));
    }
    if (!leftOut.isEmpty()) {
      lines.add("Left out: " + reasons(leftOut));
    }
    return lines;
  }

  private static String use(Map.Entry<Meaning, List<String>> use) {
    String meaning = Keywords.of(use.getKey());
    String headings = String.join(" or ", use.getValue());
    return Cells.key(headings).equals(Cells.key(meaning)) ? headings : headings + " as " + meaning;
  }

  private String made() {
    List<String> counts = new ArrayList<>();
    movements.forEach((type, count) -> counts.add(Figures.count(count, Keywords.of(type))));
    return counts.isEmpty()
        ? "Made no movements"
        : "Made %s, from %s to %s%s"
            .formatted(
                String.join(", ", counts),
                Clock.format(firstMs),
                Clock.format(lastMs),
                clock.isEmpty() ? "" : " (" + clock + ")");
  }

  private static String reasons(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> Figures.whole(entry.getValue()) + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }
}
