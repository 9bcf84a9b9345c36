package org.towbar.io.schedules.internal.time;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.towbar.io.schedules.internal.formats.ExcelNumbers;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.model.Clock;

/** Reads the cells of one column of times, knowing how the rest of the column is written. */
final class TimeParser {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}([.,]\\d+)?");
  private static final Pattern DAY_AND_CLOCK = Pattern.compile("(\\d\\d)(\\d{4} ?[zZ]?)");
  private static final Pattern EXCEL_SERIAL = Pattern.compile("[3-7]\\d{4}([.,]\\d+)?");
  private static final Pattern UNIX = Pattern.compile("(1\\d{9})(\\d{3})?([.,]\\d+)?");
  private static final Pattern YEAR_TO_MINUTE =
      Pattern.compile("[23]\\d(0[1-9]|1[0-2])\\d{6}[zZ]?");
  private static final Pattern DAY_FRACTION = Pattern.compile("[01]([.,]\\d+)?");
  private static final Pattern LONG_FRACTION = Pattern.compile("[01][.,]\\d{3,}");
  private static final Pattern DOTTED_CLOCK = Pattern.compile("\\d\\d?[.,](\\d\\d|[1-9])");
  private static final Pattern AFTER_DATE = Pattern.compile("(?i)^(?:T|[,_ ]+(?:at |- )?)");
  private static final Pattern ZONE_NAME = Pattern.compile("\\[\\w+/[\\w/-]+]$");
  private static final Pattern ZEROS =
      Pattern.compile("0000-00-00.*|00[./]00[./]0000.*|-1|--:--|\\?+|(?i:tb[acd])");
  private static final long FIRST_REAL_DAY = LocalDate.of(1971, 1, 1).toEpochDay();
  private static final long LAST_REAL_DAY = LocalDate.of(2998, 12, 31).toEpochDay();
  private static final int SHORTEST_MONTH_DAYS = 28;

  private final Dates dates;
  private final NumberStyle style;
  private final boolean fractions;
  private final boolean dotted;
  private final boolean epochs;
  private final int lastDayOfMonth;
  private final boolean dummyDates;
  private final boolean dated;

  /**
   * Judges a column.
   *
   * @param fractions whether the file has times that are fractions of a day
   */
  TimeParser(Dates dates, List<String> cells, boolean fractions) {
    this.dates = dates;
    this.fractions = fractions;
    style = NumberStyle.of(cells);
    dotted = cells.stream().anyMatch(DOTTED_CLOCK.asMatchPredicate());
    epochs = cells.stream().anyMatch(UNIX.asMatchPredicate());
    lastDayOfMonth =
        style != NumberStyle.DAY_AND_CLOCK
            ? 0
            : cells.stream()
                .filter(DAY_AND_CLOCK.asMatchPredicate())
                .mapToInt(cell -> Integer.parseInt(cell.substring(0, 2)))
                .max()
                .orElse(0);
    boolean realDates = false;
    boolean timesOnDummyDates = false;
    for (int i = 0; i < cells.size() && !realDates; i++) {
      try {
        Stamp stamp = asWritten(cells.get(i));
        realDates = stamp.day().isPresent() && !hasDummyDate(stamp);
        timesOnDummyDates |= hasDummyDate(stamp) && stamp.offsetMs().isEmpty() && isDaytime(stamp);
      } catch (BadRow e) {
        // It is reported when its row is read.
      }
    }
    dated = realDates;
    // Databases that lack a type for the time of day keep it on their first date.
    dummyDates = timesOnDummyDates && !realDates;
  }

  static boolean isFraction(String cell) {
    return LONG_FRACTION.matcher(cell).matches();
  }

  /** The times that stand for "none" are midnight, or one hour or one second from it. */
  private static boolean isDaytime(Stamp stamp) {
    return stamp.ms() != 0 && stamp.ms() != 3_600_000 && stamp.ms() < Clock.DAY_MS - 1000;
  }

  private static boolean hasDummyDate(Stamp stamp) {
    return stamp.day().isPresent() && isDummy(stamp.day().getAsLong());
  }

  /** Whether it is one of the days that systems write for "none", such as 1900-01-01. */
  static boolean isDummy(long day) {
    return day < FIRST_REAL_DAY || day > LAST_REAL_DAY;
  }

  boolean readsFractions() {
    return fractions;
  }

  NumberStyle style() {
    return style;
  }

  /** Whether any cell has a date. */
  boolean isDated() {
    return dated;
  }

  /** Empty for a placeholder, such as a date in 1970. */
  Optional<Stamp> time(String cell) throws BadRow {
    if (ZEROS.matcher(cell).matches() || cell.equals("0") && (epochs || dated)) {
      return Optional.empty();
    }
    Stamp stamp = asWritten(cell);
    if (!hasDummyDate(stamp)) {
      return Optional.of(stamp);
    }
    return dummyDates ? Optional.of(Stamp.undated(stamp.ms())) : Optional.empty();
  }

  private Stamp asWritten(String cell) throws BadRow {
    Optional<Stamp> number = number(cell);
    if (number.isPresent()) {
      return number.get();
    }
    Optional<Dates.Found> date =
        dates.find(YEAR_TO_MINUTE.matcher(cell).matches() ? "20" + cell : cell);
    if (date.isEmpty()) {
      // Among times such as 23.55, a 12.0 is noon with a zero lost, and not the number 0012.
      boolean whole = !dotted && !DOTTED_CLOCK.matcher(cell).matches();
      return clock(whole ? Cells.withoutPointZero(cell) : cell, cell);
    }
    if (date.get().rest().isBlank()) {
      if (isDummy(date.get().day())) {
        return Stamp.undated(0).on(date.get().day());
      }
      throw new BadRow("\"" + cell + "\" has a date but no time of day");
    }
    String rest = AFTER_DATE.matcher(date.get().rest()).replaceFirst("");
    if (rest.matches("\\d\\d?")) {
      throw new BadRow("The time in \"" + cell + "\" is incomplete");
    }
    return clock(ZONE_NAME.matcher(rest).replaceFirst(""), cell).on(date.get().day());
  }

  private Optional<Stamp> number(String cell) throws BadRow {
    Matcher unix = UNIX.matcher(cell);
    if (unix.matches()) {
      long ms = Long.parseLong(unix.group(1) + Objects.requireNonNullElse(unix.group(2), "000"));
      return Optional.of(Stamp.dated(ms).orInZone(OptionalLong.of(0)));
    }
    Matcher dayAndClock = DAY_AND_CLOCK.matcher(cell);
    if (style == NumberStyle.DAY_AND_CLOCK && dayAndClock.matches()) {
      int day = Integer.parseInt(dayAndClock.group(1));
      // A schedule with the last days of one month and the first of another starts with the last.
      boolean nextMonth = lastDayOfMonth >= SHORTEST_MONTH_DAYS && day < SHORTEST_MONTH_DAYS / 2;
      return Optional.of(
          clock(dayAndClock.group(2), cell).plusDays(day - 1 + (nextMonth ? lastDayOfMonth : 0)));
    }
    if (!NUMBER.matcher(cell).matches()) {
      return Optional.empty();
    }
    double value = Double.parseDouble(cell.replace(',', '.'));
    if (fractions && DAY_FRACTION.matcher(cell).matches()) {
      return Optional.of(Stamp.undated(daysToMs(value)));
    }
    return switch (style) {
      case MINUTES -> Optional.of(Stamp.undated(Math.round(value * 60_000)));
      case SECONDS -> Optional.of(Stamp.undated(Math.round(value * 1000)));
      case CLOCK_WITH_SECONDS ->
          Optional.of(clock(String.format(Locale.ROOT, "%06d", (long) value), cell));
      case AMBIGUOUS ->
          throw new BadRow(
              "The number "
                  + cell
                  + " may count seconds, days, or hours and minutes, and its column does not tell which. Write it like 2026-06-01 23:55 or 23:55");
      case DAYS ->
          EXCEL_SERIAL.matcher(cell).matches()
              ? Optional.of(
                  Stamp.dated(daysToMs(value) - ExcelNumbers.UNIX_EPOCH_DAY * Clock.DAY_MS))
              : Optional.empty();
      case CLOCK, CLOCK_IN_DOUBT, DAY_AND_CLOCK -> Optional.empty();
    };
  }

  /** For a time that names only its day of the month: the nearest such day to a date. */
  Stamp inMonthOf(Stamp stamp, long day) {
    int dayOfMonth =
        (int) (stamp.ms() / Clock.DAY_MS) % Math.max(lastDayOfMonth, SHORTEST_MONTH_DAYS) + 1;
    long nearest =
        LongStream.rangeClosed(0, 62)
            .map(step -> day + (step % 2 == 0 ? -step / 2 : step / 2 + 1))
            .filter(other -> LocalDate.ofEpochDay(other).getDayOfMonth() == dayOfMonth)
            .findFirst()
            .orElse(day);
    return new Stamp(OptionalLong.of(nearest), stamp.ms() % Clock.DAY_MS, stamp.offsetMs());
  }

  private static Stamp clock(String text, String cell) throws BadRow {
    return TimeOfDay.parse(text)
        .orElseThrow(
            () ->
                new BadRow(
                    "\"" + cell + "\" is not a time; write it like 2026-06-01 23:55 or 23:55"));
  }

  private static long daysToMs(double days) {
    return Math.round(days * 86_400) * 1000;
  }
}
