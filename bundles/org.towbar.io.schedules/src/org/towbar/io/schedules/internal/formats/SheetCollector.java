package org.towbar.io.schedules.internal.formats;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.internal.table.RawSheet;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.model.Figures;
import org.towbar.model.Limits;
import org.towbar.solver.Progress;

/** Keeps what a reader finds, cleaned and within the limits. */
public final class SheetCollector implements RowSink {
  static final int MOST_COLUMNS = 1000;

  private final Input input;
  private final String format;
  private final HomeAirport home;
  private final ScheduleOptions options;
  private final Progress progress;
  private final List<RawSheet> sheets = new ArrayList<>(List.of(RawSheet.empty("")));
  private int rowCount;

  SheetCollector(
      Input input, String format, HomeAirport home, ScheduleOptions options, Progress progress) {
    this.input = input;
    this.format = format;
    this.home = home;
    this.options = options;
    this.progress = progress;
  }

  public String format() {
    return format;
  }

  public List<RawSheet> sheets() {
    return sheets.stream()
        .map(
            sheet ->
                sheet.header().cells().isEmpty()
                    ? sheet.with(sheet.header(), DelimitedText.splitSingleCells(sheet.rows()))
                    : sheet)
        .toList();
  }

  private RawSheet current() {
    return sheets.get(sheets.size() - 1);
  }

  @Override
  public void sheet(String name) {
    sheets.add(RawSheet.empty(name));
    rowCount = 0;
  }

  @Override
  public void headings(List<String> headings) throws BadInputException {
    sheets.set(sheets.size() - 1, current().with(checked(0, headings), current().rows()));
  }

  @Override
  public void row(int line, List<String> cells) throws BadInputException {
    TableRow row = checked(line, cells);
    if (!row.isBlank()) {
      count(line);
      current().rows().add(row);
    }
  }

  private TableRow checked(int line, List<String> cells) throws BadInputException {
    checkCancelled();
    if (cells.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
      throw cellTooLong(input, line);
    }
    TableRow row = TableRow.of(line, cells);
    if (row.width() > MOST_COLUMNS) {
      throw tooManyColumns(input, line);
    }
    return row;
  }

  static BadInputException cellTooLong(Input input, int line) {
    return input.error(
        line, "A cell is longer than the limit of " + Figures.whole(LONGEST_CELL) + " characters");
  }

  static BadInputException tooManyColumns(Input input, int line) {
    return input.error(
        line, "A table may have " + Figures.whole(MOST_COLUMNS) + " columns at most");
  }

  static BadInputException tooManyRows(Input input, int line) {
    return input.error(line, "A table may have " + Figures.whole(Limits.FLIGHTS) + " rows at most");
  }

  private void count(int line) throws BadInputException {
    if (rowCount++ > Limits.FLIGHTS) {
      throw tooManyRows(input, line);
    }
  }

  @Override
  public void badRow(int line, String reason) throws BadInputException {
    checkCancelled();
    count(line);
    current().badRows().add(input.error(line, reason));
  }

  @Override
  public void leaveOut(String reason) {
    checkCancelled();
    current().leftOut().merge(reason, 1, Integer::sum);
  }

  @Override
  public void warn(String code, int line, String message) {
    current().warnings().add(code, new TableRow(line, List.of()), message);
  }

  @Override
  public void checkCancelled() {
    progress.checkCancelled();
  }

  @Override
  public Set<String> home() {
    return Collections.unmodifiableSet(home.codes());
  }

  @Override
  public boolean isHomeGiven() {
    return home.given();
  }

  @Override
  public Optional<LocalDate> day() {
    return options.day();
  }

  @Override
  public Optional<ZoneId> zone() {
    return options.zone();
  }
}
