package org.towbar.io.schedules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.internal.formats.Readers;
import org.towbar.io.schedules.internal.formats.SheetCollector;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.table.HeadedTable;
import org.towbar.io.schedules.internal.table.Heading;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.solver.Progress;

/**
 * A table that is not a schedule, such as one of stands, from a file in any format and shape that a
 * schedule may have. Titles above the header, repeated headers and empty rows are dropped.
 *
 * @param headerLine where the headings stand, from 1
 * @param notes warnings to pass on to the user
 */
public record PlainTable(
    int headerLine, List<String> headings, List<Entry> rows, List<Note> notes) {

  /** A row, with a cell for each heading. A cell is trimmed, and empty for "n/a" and its like. */
  public record Entry(int line, List<String> cells) {
    /** Empty for the column -1, which {@link PlainTable#column} gives for one that is missing. */
    public String cell(int column) {
      return column < 0 ? "" : cells.get(column);
    }
  }

  /**
   * Reads the sheet whose header has most of the expected headings, and refuses a file that has
   * none of them.
   */
  public static PlainTable read(Input input, List<String> expectedHeadings)
      throws BadInputException {
    return read(input, expectedHeadings, List.of());
  }

  /** The same, where the columns may also have other headings, which a refusal does not list. */
  static PlainTable read(Input input, List<String> expectedHeadings, List<String> others)
      throws BadInputException {
    SheetCollector sheets =
        Readers.installed()
            .read(input, HomeAirport.UNKNOWN, ScheduleOptions.DEFAULTS, Progress.NONE);
    Set<String> expected =
        Stream.concat(expectedHeadings.stream(), others.stream())
            .map(PlainTable::key)
            .collect(Collectors.toSet());
    ToLongFunction<TableRow> score =
        row ->
            row.cells().stream().map(PlainTable::key).distinct().filter(expected::contains).count();
    HeadedTable table =
        sheets.sheets().stream()
            .map(sheet -> HeadedTable.atBestRow(sheet, score))
            .filter(candidate -> score.applyAsLong(candidate.header()) > 0)
            .max(Comparator.comparingLong(candidate -> score.applyAsLong(candidate.header())))
            .orElseThrow(
                () ->
                    input.error(
                        1,
                        "There is no header with the columns "
                            + String.join(", ", expectedHeadings)));
    if (!table.source().badRows().isEmpty()) {
      throw table.source().badRows().get(0);
    }
    List<Entry> rows = new ArrayList<>();
    int width = table.header().width();
    List<Integer> columns = IntStream.range(0, width).boxed().toList();
    for (TableRow row : table.body()) {
      try {
        table.requireSound(row, columns);
      } catch (BadRow e) {
        throw input.error(row.line(), e.reason());
      }
      if (!table.repeatsHeader(row) && !row.cell(0).startsWith("#")) {
        rows.add(new Entry(row.line(), columns.stream().map(row::value).toList()));
      }
    }
    List<Note> notes = table.source().notes(input);
    return new PlainTable(
        table.header().line(), table.header().cells().subList(0, width), rows, notes);
  }

  /**
   * The index of the first of these headings that the table has, or -1. Letter case, punctuation
   * and a unit in brackets do not matter.
   */
  public int column(String... names) {
    List<String> keys = headings.stream().map(PlainTable::key).toList();
    return Arrays.stream(names)
        .mapToInt(name -> keys.indexOf(key(name)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  List<String> unusedHeadings(List<Integer> usedColumns) {
    return IntStream.range(0, headings.size())
        .filter(index -> !usedColumns.contains(index))
        .mapToObj(headings::get)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  /** Its notes, and a warning for each column that is not among those used. */
  List<Note> notesWithUnused(List<Integer> usedColumns, List<String> knownHeadings) {
    String known = String.join(", ", knownHeadings);
    return Stream.concat(
            notes.stream(),
            unusedHeadings(usedColumns).stream()
                .map(
                    heading ->
                        Note.warning(
                            "unused-column",
                            "The column \"" + heading + "\" is not used. Known are " + known)))
        .toList();
  }

  private static String key(String heading) {
    return Cells.key(Heading.withoutBrackets(heading));
  }
}
