package org.towbar.io.schedules;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.io.schedules.internal.table.Side;

/**
 * How a schedule would be read, for the user to correct.
 *
 * @param sheets a workbook's sheets, of which {@code sheet} is shown; none for text
 * @param headings one for each column; empty strings if the file has no header
 * @param rows the first rows below the header, each as wide as the headings
 * @param rowCount all the rows below the header
 * @param columns the indexes, from 0, of the columns that were guessed or mapped, likeliest first
 */
public record Preview(
    List<String> sheets,
    String sheet,
    List<String> headings,
    List<List<String>> rows,
    int rowCount,
    Map<Meaning, List<Integer>> columns) {
  public Preview {
    sheets = List.copyOf(sheets);
    headings = List.copyOf(headings);
    rows = List.copyOf(rows);
    columns = Map.copyOf(columns);
  }

  /**
   * The options with one column given a meaning, or none. A column of times goes before the others
   * of its meaning, which remain as stand-ins; any other column replaces them.
   */
  public ScheduleOptions remap(ScheduleOptions options, int column, Optional<Meaning> meaning) {
    ScheduleOptions changed = options;
    for (Map.Entry<Meaning, List<Integer>> former : columns.entrySet()) {
      if (former.getValue().contains(column)) {
        changed =
            changed.withColumn(
                former.getKey(),
                names(former.getValue().stream().filter(index -> index != column)));
      }
    }
    if (meaning.isEmpty()) {
      return changed;
    }
    List<Integer> standIns =
        Side.TIMES.contains(meaning.get())
            ? columns.getOrDefault(meaning.get(), List.of())
            : List.of();
    return changed.withColumn(
        meaning.get(), names(Stream.concat(Stream.of(column), standIns.stream()).distinct()));
  }

  /** A heading still fits next month's file if its columns have moved, where a number does not. */
  private String[] names(Stream<Integer> indexes) {
    String[] names =
        indexes
            .map(
                index -> {
                  String heading = headings.get(index);
                  return heading.matches("\\d*") || Collections.frequency(headings, heading) > 1
                      ? Integer.toString(index + 1)
                      : heading;
                })
            .toArray(String[]::new);
    return names.length == 0 ? new String[] {""} : names;
  }
}
