package org.towbar.io.schedules.internal;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.Limits;

/**
 * A sheet or a text file, parted at its header.
 *
 * @param header has no cells if the file has no header
 * @param above the titles and whatever else comes before the header
 */
record Table(String sheet, List<Row> above, Row header, List<Row> body) {
  static final int HEADER_SEARCH_ROWS = 50;
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern DIGITS = Pattern.compile("\\d\\d");

  /** Adds a row unless it is blank, within the limits. */
  static void add(List<Row> rows, Row row, Input input) throws BadInputException {
    if (row.isBlank()) {
      return;
    }
    if (rows.size() > Limits.FLIGHTS || row.width() > MOST_COLUMNS) {
      throw input.error(
          row.line(),
          "A schedule may have %d rows and %d columns at most"
              .formatted(Limits.FLIGHTS, MOST_COLUMNS));
    }
    rows.add(row);
  }

  static Table of(String sheet, List<Row> rawRows, ScheduleOptions options) {
    List<Row> rows = DelimitedText.splitSingleCells(rawRows);
    int header = headerIndex(rows.subList(0, Math.min(rows.size(), HEADER_SEARCH_ROWS)), options);
    return header < 0
        ? new Table(sheet, List.of(), new Row(0, List.of()), rows)
        : new Table(
            sheet,
            rows.subList(0, header),
            rows.get(header),
            rows.subList(header + 1, rows.size()));
  }

  private static int headerIndex(List<Row> rows, ScheduleOptions options) {
    Set<String> mapped =
        options.columns().values().stream()
            .map(Cells::key)
            .filter(key -> !key.matches("\\d*"))
            .collect(Collectors.toSet());
    int best = -1;
    long bestScore = 1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      long named = row.cells().stream().map(Cells::key).filter(mapped::contains).count();
      long score = Headings.countKnown(row) + 2 * named;
      if (score > bestScore && !holdsTime(row)) {
        best = i;
        bestScore = score;
      }
    }
    return best >= 0 ? best : unknownHeaderIndex(rows);
  }

  /** A header in other words is still the last full row without a number before the data. */
  private static int unknownHeaderIndex(List<Row> rows) {
    int found = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).filled().size() >= 3) {
        if (rows.get(i).cells().stream().anyMatch(cell -> DIGITS.matcher(cell).find())) {
          break;
        }
        found = i;
      }
    }
    return found;
  }

  static boolean holdsTime(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.matches("[\\d\\p{Punct} T]*\\d:\\d\\d.*"));
  }

  boolean hasHeader() {
    return !header.cells().isEmpty();
  }

  int width() {
    return Math.max(header.width(), body.stream().mapToInt(Row::width).max().orElse(0));
  }

  /** The filled cells of a column, in enough rows to judge what it holds. */
  List<String> sample(int column) {
    return body.stream()
        .limit(500)
        .map(row -> row.value(column))
        .filter(v -> !v.isEmpty())
        .toList();
  }
}
