package org.towbar.io.schedules.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Splits text into rows, at whichever separator makes most sense of its first lines. */
final class DelimitedText {
  private static final String SEPARATORS = "\t;,|";

  private DelimitedText() {}

  static List<Row> read(Input input, Progress progress) throws IOException {
    char separator = separator(input.head());
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (Reader text = input.reader();
        CSVParser parser = format(separator).parse(text)) {
      for (CSVRecord record : parser) {
        progress.checkCancelled();
        if (swallowedRows(record, separator)) {
          throw unclosedQuote(input, line);
        }
        Table.add(rows, Row.of(line, record.toList()), input);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof BadInputException known ? known : unclosedQuote(input, line);
    }
    return rows;
  }

  /** A spreadsheet that opens a file at the wrong separator puts each whole line in one cell. */
  static List<Row> splitSingleCells(List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.width() > 1)) {
      return rows;
    }
    char separator =
        separator(rows.stream().limit(Table.HEADER_SEARCH_ROWS).map(row -> row.cell(0)).toList());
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
        head.lines().filter(line -> !line.isBlank()).limit(Table.HEADER_SEARCH_ROWS).toList());
  }

  private static char separator(List<String> lines) {
    char best = ',';
    long bestScore = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      List<Row> rows =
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

  private static Row split(int line, String text, char separator) {
    CSVFormat lenient = format(separator).builder().setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(text, lenient)) {
      return Row.of(line, parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of()));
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
