package org.towbar.io.schedules.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;

/**
 * A sheet or a text file, parted at its header.
 *
 * @param header has no cells if the file has no header
 * @param above the titles and whatever else comes before the header
 */
public record HeadedTable(
    RawSheet source, List<TableRow> above, TableRow header, List<TableRow> body) {
  public static final int HEADER_SEARCH_ROWS = 50;
  private static final int SAMPLE_CELLS = 500;
  private static final Pattern DIGITS = Pattern.compile("\\d\\d");
  private static final Pattern TIME = Pattern.compile("[\\d\\p{Punct} T]*\\d:\\d\\d");

  /** Finds a schedule's header, by the known headings and those that the user has mapped. */
  public static HeadedTable ofSchedule(RawSheet sheet, ScheduleOptions options) {
    Set<String> mapped =
        options.columns().values().stream()
            .flatMap(List::stream)
            .map(Cells::key)
            .filter(key -> !key.matches("\\d*"))
            .collect(Collectors.toSet());
    HeadedTable table =
        atBestRow(
            sheet,
            row -> {
              long named = row.cells().stream().map(Cells::key).filter(mapped::contains).count();
              // One known word makes no header.
              return holdsTime(row) ? 0 : Headings.countKnown(row) + 2 * named - 1;
            });
    return table.hasHeader()
        ? table.withGroupTitles()
        : at(sheet, unknownHeaderIndex(sheet.rows()));
  }

  /**
   * Below the titles "Arrival" and "Departure", two columns headed "Flight" become one for each.
   */
  private HeadedTable withGroupTitles() {
    TableRow titles = above.isEmpty() ? TableRow.NONE : above.get(above.size() - 1);
    if (titles.cells().stream().flatMap(cell -> Directions.find(cell).stream()).distinct().count()
        < 2) {
      return this;
    }
    List<String> headings = new ArrayList<>();
    Optional<FlightType> group = Optional.empty();
    for (int i = 0; i < Math.max(header.cells().size(), titles.width()); i++) {
      group = titles.cell(i).isEmpty() ? group : Directions.find(titles.cell(i));
      String heading =
          header.cell(i).isEmpty() && group.isEmpty() ? titles.cell(i) : header.cell(i);
      boolean twice = !heading.isEmpty() && Collections.frequency(header.cells(), heading) > 1;
      headings.add(twice && group.isPresent() ? Keywords.of(group.get()) + " " + heading : heading);
    }
    return new HeadedTable(
        source, above.subList(0, above.size() - 1), new TableRow(header.line(), headings), body);
  }

  /** Takes as the header the early row that scores highest, if any scores above zero. */
  public static HeadedTable atBestRow(RawSheet sheet, ToLongFunction<TableRow> scoring) {
    if (!sheet.header().cells().isEmpty()) {
      return new HeadedTable(sheet, List.of(), sheet.header(), sheet.rows());
    }
    int best = -1;
    long bestScore = 0;
    for (int i = 0; i < Math.min(sheet.rows().size(), HEADER_SEARCH_ROWS); i++) {
      long score = scoring.applyAsLong(sheet.rows().get(i));
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return at(sheet, best);
  }

  private static HeadedTable at(RawSheet sheet, int header) {
    List<TableRow> rows = sheet.rows();
    return header < 0
        ? new HeadedTable(sheet, List.of(), TableRow.NONE, rows)
        : new HeadedTable(
            sheet,
            rows.subList(0, header),
            rows.get(header),
            rows.subList(header + 1, rows.size()));
  }

  /** A header in other words is still the last full row without a number before the data. */
  private static int unknownHeaderIndex(List<TableRow> rows) {
    int found = -1;
    for (int i = 0; i < Math.min(rows.size(), HEADER_SEARCH_ROWS); i++) {
      if (rows.get(i).filled().size() >= 3) {
        if (rows.get(i).cells().stream().anyMatch(cell -> DIGITS.matcher(cell).find())) {
          break;
        }
        found = i;
      }
    }
    return found;
  }

  public static boolean holdsTime(TableRow row) {
    return row.cells().stream().anyMatch(cell -> TIME.matcher(cell).lookingAt());
  }

  public String sheet() {
    return source.name();
  }

  public boolean hasHeader() {
    return !header.cells().isEmpty();
  }

  public int width() {
    return Math.max(header.width(), body.stream().mapToInt(TableRow::width).max().orElse(0));
  }

  /** What to call a column: its heading, or its number. */
  public String nameOf(int column) {
    return header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column);
  }

  /** The filled cells of a column, in all rows. */
  public Stream<String> values(int column) {
    return body.stream()
        .filter(row -> !row.cell(column).equals(header.cell(column)))
        .map(row -> row.value(column))
        .filter(value -> !value.isEmpty());
  }

  /** Enough of a column's filled cells to judge what it holds. */
  public List<String> sample(int column) {
    return values(column).limit(SAMPLE_CELLS).toList();
  }

  public boolean repeatsHeader(TableRow row) {
    return row.filled().equals(header.filled());
  }

  /**
   * Refuses a row whose cells are out of line, or that has a failed formula in one of these
   * columns.
   */
  public void requireSound(TableRow row, List<Integer> columns) throws BadRow {
    if (hasHeader() && sheet().isEmpty() && row.width() > header.cells().size()) {
      throw new BadRow(
          "The row has %d cells, and the header %d. Put a value that holds the separator in quotation marks"
              .formatted(row.width(), header.cells().size()));
    }
    for (int column : columns) {
      Optional<String> failure = Cells.failure(row.cell(column), nameOf(column));
      if (failure.isPresent()) {
        throw new BadRow(failure.get());
      }
    }
  }
}
