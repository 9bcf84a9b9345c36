package org.towbar.io.schedules.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Preview;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.Layout;
import org.towbar.solver.Progress;

/** A schedule file as tables: one for text, and one for each sheet of a workbook. */
public final class Source {
  private static final int PREVIEW_ROWS = 200;

  private final Input input;
  private final ScheduleOptions options;
  private final List<Table> tables = new ArrayList<>();

  /** Reads the whole file. */
  public Source(Input input, ScheduleOptions options, Progress progress) throws BadInputException {
    this.input = input;
    this.options = options;
    try {
      sheets(progress).forEach((name, rows) -> tables.add(Table.of(name, rows, options)));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException e) {
      throw input.error(0, "The file cannot be read: " + e.getMessage(), e);
    }
    tables.removeIf(table -> !table.hasHeader() && table.body().isEmpty());
    if (tables.isEmpty()) {
      throw input.error(0, "The file is empty");
    }
  }

  private Map<String, List<Row>> sheets(Progress progress) throws IOException {
    String magic;
    try (InputStream bytes = input.stream()) {
      magic = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
    if (magic.equals("\u00d0\u00cf\u0011\u00e0")) {
      throw input.error(
          0, "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV");
    }
    return magic.equals("PK\u0003\u0004")
        ? Workbook.read(input, progress)
        : Map.of("", DelimitedText.read(input, progress));
  }

  public Preview preview() throws BadInputException {
    Table table = candidates().get(0);
    int width = table.width();
    Function<Row, List<String>> padded =
        row -> IntStream.range(0, width).mapToObj(row::cell).toList();
    return new Preview(
        tables.stream().map(Table::sheet).filter(name -> !name.isEmpty()).toList(),
        table.sheet(),
        padded.apply(table.header()),
        table.body().stream().limit(PREVIEW_ROWS).map(padded).toList(),
        table.body().size(),
        Mapping.of(table, options, input).firstChoices());
  }

  public Schedule read(Layout layout, Progress progress) throws BadInputException {
    List<Table> candidates = candidates();
    if (candidates.size() > 1) {
      throw input.error(
          0, "Several sheets may hold the schedule: " + names(candidates) + ". Pick one (--sheet)");
    }
    return new TableReader(input, candidates.get(0), layout, options).read(progress);
  }

  /** The sheet that was asked for, or else those that have a column of times. Never empty. */
  private List<Table> candidates() throws BadInputException {
    if (!options.sheet().isEmpty() && !tables.get(0).sheet().isEmpty()) {
      for (Table table : tables) {
        if (table.sheet().strip().equalsIgnoreCase(options.sheet().strip())) {
          return List.of(table);
        }
      }
      throw input.error(
          0, "There is no sheet \"" + options.sheet() + "\"; the workbook has " + names(tables));
    }
    List<Table> timed =
        tables.stream()
            .filter(table -> !table.body().isEmpty() && ColumnGuesser.findsTimes(table))
            .toList();
    return timed.isEmpty() ? tables : timed;
  }

  private static String names(List<Table> sheets) {
    return sheets.stream().map(Table::sheet).collect(Collectors.joining(", "));
  }
}
