package org.towbar.io.schedules.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the bare numbers in a column of times count. One cell seldom tells, but a column does. */
enum NumberStyle {
  /** 905 or 090500 for five past nine. */
  CLOCK(""),
  /** As {@link #CLOCK}, where a spreadsheet has dropped the zeros in front of six digits. */
  CLOCK_WITH_SECONDS("The numbers under %s are read as hours, minutes and seconds"),
  /** As {@link #CLOCK}, though {@link #DAY_AND_CLOCK} would fit too. */
  CLOCK_IN_DOUBT(
      "The numbers under %s are read as hours, minutes and seconds. If they are a day, an hour and a minute, put a Z after them or write them as dates"),
  /** 011430 for 14:30 on the first, as in air traffic messages. */
  DAY_AND_CLOCK(
      "The six digits under %s are read as the day of the month, the hour and the minute"),
  MINUTES("The numbers under %s are read as minutes after midnight"),
  SECONDS("The numbers under %s are read as seconds after midnight"),
  /** Excel's days since 1900, with the time as a fraction. */
  DAYS(""),
  /** Nothing tells which of two readings is meant. */
  AMBIGUOUS("");

  private static final Pattern NUMBER = Pattern.compile("(\\d{1,6})(?:[.,](\\d+))?( ?[zZ])?");
  private static final int TWO_DAYS_SECONDS = 172_800;
  private static final int LONGEST_SCHEDULE_DAYS = 3660;

  private final String warning;

  NumberStyle(String warning) {
    this.warning = warning;
  }

  /** What to tell the user of a column that is read so, or empty. */
  String warning(String heading) {
    return warning.formatted(heading);
  }

  private record BareNumber(String digits, int value, boolean fraction, boolean zulu) {}

  static NumberStyle of(List<String> cells) {
    List<BareNumber> numbers = new ArrayList<>();
    for (String cell : cells) {
      Matcher parts = NUMBER.matcher(cell);
      if (parts.matches()) {
        boolean fraction = parts.group(2) != null && !parts.group(2).matches("0+");
        numbers.add(
            new BareNumber(
                parts.group(1),
                Integer.parseInt(parts.group(1)),
                fraction,
                parts.group(3) != null));
      }
    }
    List<BareNumber> large = numbers.stream().filter(one -> one.digits().length() > 4).toList();
    // A few long numbers among short ones are slips, and are refused in their own rows.
    if (large.size() * 10 <= numbers.size()) {
      return ofShort(numbers);
    }
    var range = large.stream().mapToInt(BareNumber::value).summaryStatistics();
    boolean mayBeDays =
        range.getMin() >= 30_000
            && range.getMax() < 80_000
            && range.getMax() - range.getMin() < LONGEST_SCHEDULE_DAYS;
    if (large.stream().anyMatch(BareNumber::fraction)) {
      return mayBeDays || range.getMax() >= TWO_DAYS_SECONDS ? DAYS : SECONDS;
    }
    if (large.size() < cells.size() - numbers.size() && mayBeDays) {
      // Among dates with times, a lone day number is a midnight whose cell has lost its format.
      return DAYS;
    }
    return ofLong(
        numbers, mayBeDays && range.getMin() > 40_000 && range.getMax() - range.getMin() < 400);
  }

  /** Four in ten counts of minutes are no time of day, where a slip such as 0861 is rare. */
  private static NumberStyle ofShort(List<BareNumber> numbers) {
    long noClock = numbers.stream().filter(one -> one.value() % 100 > 59).count();
    boolean counted = numbers.stream().noneMatch(one -> isPadded(one) || one.value() > 1800);
    return counted && noClock >= 2 && noClock * 6 >= numbers.size() ? MINUTES : CLOCK;
  }

  private static NumberStyle ofLong(List<BareNumber> numbers, boolean mayBeDates) {
    boolean clock =
        mostly(numbers, value -> value < 480_000 && value / 100 % 100 < 60 && value % 100 < 60);
    boolean dayAndClock =
        mostly(
            numbers,
            value ->
                value >= 10_000 && value < 320_000 && value / 100 % 100 < 24 && value % 100 < 60);
    boolean wholeMinutes = numbers.stream().allMatch(one -> one.value() % 100 == 0);
    boolean zulu = numbers.stream().anyMatch(BareNumber::zulu);
    boolean padded = zulu || numbers.stream().anyMatch(NumberStyle::isPadded);
    boolean sixDigits = numbers.stream().allMatch(one -> one.digits().length() == 6);
    // By chance the middle digits of a time with seconds are below 24 in only four rows of ten.
    if (dayAndClock
        && (zulu && !(wholeMinutes && numbers.size() > 2)
            || numbers.size() >= 8 && !wholeMinutes && (padded || sixDigits))) {
      return DAY_AND_CLOCK;
    }
    if (padded || sixDigits && clock) {
      return dayAndClock && !wholeMinutes ? CLOCK_IN_DOUBT : CLOCK;
    }
    boolean seconds = mostly(numbers, value -> value < TWO_DAYS_SECONDS);
    boolean sixties = numbers.stream().allMatch(one -> one.value() % 60 == 0);
    if (clock && (!seconds || wholeMinutes && !sixties || numbers.size() >= 20 && !sixties)) {
      return CLOCK_WITH_SECONDS;
    }
    if (mayBeDates && !sixties || clock && (wholeMinutes || !sixties)) {
      return AMBIGUOUS;
    }
    return seconds ? SECONDS : CLOCK;
  }

  private static boolean isPadded(BareNumber number) {
    return number.digits().length() > 1 && number.digits().startsWith("0");
  }

  private static boolean mostly(List<BareNumber> numbers, IntPredicate test) {
    return numbers.stream().filter(one -> !test.test(one.value())).count() * 20 < numbers.size();
  }
}
