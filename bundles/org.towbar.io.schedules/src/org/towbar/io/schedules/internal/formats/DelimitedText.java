package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.HeadedTable;
import org.towbar.io.schedules.internal.table.Headings;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

/** Splits text into rows, at whichever separator makes most sense of its first lines. */
final class DelimitedText implements ScheduleReader {
  private static final String SEPARATORS = "\t;,|";
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|meta)");

  @Override
  public String label() {
    return "CSV";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt");
  }

  @Override
  public boolean recognises(Input input) {
    return true;
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    if (MARKUP.matcher(input.head()).lookingAt()) {
      throw input.error(
          1,
          "This is XML or a web page, whatever its name. Open it in a spreadsheet, and save it as xlsx or CSV");
    }
    char separator = separator(input.head());
    int line = 1;
    try (BoundedText text = new BoundedText(input);
        CSVParser parser = format(separator).parse(text)) {
      for (CSVRecord record : parser) {
        if (swallowedRows(record, separator)) {
          throw unclosedQuote(input, line);
        }
        sink.row(line, record.toList());
        line = (int) parser.getCurrentLineNumber() + 1;
        text.startRow(line);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof BadInputException known ? known : unclosedQuote(input, line);
    }
  }

  /** A spreadsheet that opens a file at the wrong separator puts each whole line in one cell. */
  static List<TableRow> splitSingleCells(List<TableRow> rows) {
    if (rows.stream().anyMatch(row -> row.width() > 1)) {
      return rows;
    }
    char separator =
        separator(
            rows.stream().limit(HeadedTable.HEADER_SEARCH_ROWS).map(row -> row.cell(0)).toList());
    return rows.stream()
        .map(row -> split(row.line(), row.cell(0), separator))
        .filter(row -> !row.isBlank())
        .toList();
  }

  private static BadInputException unclosedQuote(Input input, int line) {
    return input.error(line, "A quotation mark opens here, and is not closed in this row");
  }

  /**
   * A remark may run over several lines, but one that holds a row's worth of cells is no remark.
   */
  private static boolean swallowedRows(CSVRecord record, char separator) {
    return record.stream()
        .filter(cell -> cell.indexOf('\n') >= 0)
        .anyMatch(
            cell ->
                cell.chars().filter(c -> c == separator).count() >= Math.max(2, record.size() - 1));
  }

  private static char separator(String head) {
    return separator(
        head.lines()
            .filter(line -> !line.isBlank())
            .limit(HeadedTable.HEADER_SEARCH_ROWS)
            .toList());
  }

  private static char separator(List<String> lines) {
    char best = ',';
    long bestScore = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      List<TableRow> rows =
          lines.stream()
              .filter(line -> line.indexOf(separator) >= 0)
              .map(line -> split(0, line, separator))
              .toList();
      long headings = rows.stream().mapToLong(Headings::countKnown).max().orElse(0);
      long splits = rows.stream().mapToLong(row -> row.cells().size() - 1).sum();
      long score = (headings > 1 ? headings << Integer.SIZE : 0) + splits;
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static TableRow split(int line, String text, char separator) {
    CSVFormat lenient = format(separator).builder().setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(text, lenient)) {
      return TableRow.of(
          line, parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of()));
    } catch (IOException e) {
      throw new UncheckedIOException("A string cannot fail to be read", e);
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .setTrailingData(true)
        .get();
  }
}
