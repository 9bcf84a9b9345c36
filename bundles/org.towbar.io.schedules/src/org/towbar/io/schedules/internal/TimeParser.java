package org.towbar.io.schedules.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.towbar.model.Clock;

/** Reads the cells that hold dates and times, knowing how the rest of the file writes them. */
final class TimeParser {
  private static final Pattern EXCEL_SERIAL = Pattern.compile("[3-7]\\d{4}([.,]\\d+)?");
  private static final Pattern UNIX = Pattern.compile("1\\d{9}(\\d{3})?");
  private static final Pattern DAY_FRACTION = Pattern.compile("[01]([.,]\\d+)?");
  private static final Pattern LONG_FRACTION = Pattern.compile("[01][.,]\\d{3,}");
  private static final Pattern DOTTED_CLOCK = Pattern.compile("\\d\\d?[.,](\\d\\d|[1-9])");
  private static final Pattern AFTER_DATE = Pattern.compile("(?i)^(?:T|[,_ ]+(?:at |- )?)");

  private final Dates dates;
  private final boolean fractions;
  private final boolean dotted;

  /** The cells are all those of the time columns. */
  TimeParser(Dates dates, List<String> cells) {
    this.dates = dates;
    fractions = cells.stream().anyMatch(LONG_FRACTION.asMatchPredicate());
    dotted = cells.stream().anyMatch(DOTTED_CLOCK.asMatchPredicate());
  }

  Stamp time(String cell) throws BadRow {
    if (EXCEL_SERIAL.matcher(cell).matches()) {
      long ms = daysToMs(cell) - ExcelNumbers.UNIX_EPOCH_DAY * Clock.DAY_MS;
      return Stamp.undated(ms % Clock.DAY_MS).on(ms / Clock.DAY_MS);
    }
    if (fractions && DAY_FRACTION.matcher(cell).matches()) {
      return Stamp.undated(daysToMs(cell));
    }
    if (UNIX.matcher(cell).matches()) {
      long ms = Long.parseLong(cell) * (cell.length() == 10 ? 1000 : 1);
      return new Stamp(OptionalLong.of(ms / Clock.DAY_MS), ms % Clock.DAY_MS, OptionalLong.of(0));
    }
    Optional<Dates.Found> date = dates.find(cell);
    if (date.isEmpty()) {
      // Among times such as 23.55, a 12.0 is noon with a zero lost, and not the number 0012.
      boolean number = !dotted && !DOTTED_CLOCK.matcher(cell).matches();
      return clock(number ? Cells.withoutPointZero(cell) : cell, cell);
    }
    if (date.get().rest().isBlank()) {
      throw new BadRow("\"" + cell + "\" has a date but no time of day");
    }
    String rest = AFTER_DATE.matcher(date.get().rest()).replaceFirst("");
    if (rest.matches("\\d\\d?")) {
      throw new BadRow("The time in \"" + cell + "\" is incomplete");
    }
    return clock(rest, cell).on(date.get().day());
  }

  /** The day, since 1970, of a cell in a date column. Any time of day in it is ignored. */
  long day(String cell) throws BadRow {
    if (EXCEL_SERIAL.matcher(cell).matches()) {
      return daysToMs(cell) / Clock.DAY_MS - ExcelNumbers.UNIX_EPOCH_DAY;
    }
    return dates
        .find(cell)
        .orElseThrow(() -> new BadRow("\"" + cell + "\" is not a date; write it like 2026-06-01"))
        .day();
  }

  private static Stamp clock(String text, String cell) throws BadRow {
    return TimeOfDay.parse(text)
        .orElseThrow(
            () ->
                new BadRow(
                    "\"" + cell + "\" is not a time; write it like 2026-06-01 23:55 or 23:55"));
  }

  private static long daysToMs(String days) {
    return Math.round(Double.parseDouble(days.replace(',', '.')) * 86_400) * 1000;
  }
}
