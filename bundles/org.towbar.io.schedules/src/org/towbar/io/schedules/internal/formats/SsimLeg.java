package org.towbar.io.schedules.internal.formats;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.time.Dates;
import org.towbar.io.schedules.internal.time.OperatingDays;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;

/**
 * A leg of an SSIM file: a record of type 3. Columns count from 1, as the standard's do.
 *
 * @param utc whether its times and dates are UTC, or else local at each station
 */
record SsimLeg(String text, boolean utc) {
  private static final Pattern DATE = Pattern.compile("(\\d\\d)([A-Za-z]{3})(\\d\\d)");
  private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3])[0-5]\\d|2400");
  private static final Pattern OFFSET = Pattern.compile("[+-](0\\d|1[0-4])[0-5]\\d");
  private static final long MINUTE_MS = 60_000;

  /** The text of some columns of a record, without spaces round it. */
  static String field(String record, int first, int last) {
    return record
        .substring(Math.min(first - 1, record.length()), Math.min(last, record.length()))
        .strip();
  }

  private String field(int first, int last) {
    return field(text, first, last);
  }

  String airline() {
    return field(3, 5);
  }

  String flight() {
    return number(field(3, 5), field(6, 9), field(2, 2));
  }

  /** The flight that the aircraft operates next, or empty. */
  String onward() {
    return field(138, 140).isEmpty()
        ? ""
        : number(field(138, 140), field(141, 144), field(146, 146));
  }

  private static String number(String airline, String digits, String suffix) {
    return airline + digits.replaceFirst("^0+(?=\\d)", "") + suffix;
  }

  String serviceType() {
    return field(14, 14);
  }

  String origin() {
    return field(37, 39);
  }

  String destination() {
    return field(55, 57);
  }

  String terminal(FlightType type) {
    return type == FlightType.ARRIVAL ? field(71, 72) : field(53, 54);
  }

  String aircraft() {
    return field(73, 75);
  }

  String weekdays() {
    return field(29, 35);
  }

  /** Whether the airline only sells it, and another flies it under its own number. */
  boolean isCodeshare() {
    return field(149, 149).matches("[LZ]");
  }

  /**
   * The days on which its flight starts.
   *
   * @param carrier the record of type 2, whose dates stand in for an end that is left open
   */
  OperatingDays period(String carrier) throws BadRow {
    long first =
        day(field(15, 21), field(carrier, 15, 21))
            .orElseThrow(() -> new BadRow("The period has no first day"));
    long last = day(field(22, 28), field(carrier, 22, 28)).orElse(first + 365);
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (char digit : weekdays().replace(" ", "").toCharArray()) {
      if (digit < '0' || digit > '7') {
        throw new BadRow("\"" + weekdays() + "\" in columns 29 to 35 is not days of the week");
      }
      if (digit != '0') {
        days.add(DayOfWeek.of(digit - '0'));
      }
    }
    String weeks = field(36, 36);
    if (days.isEmpty() || last < first || !weeks.matches("[1-9]?")) {
      throw new BadRow(
          "\"" + field(15, 36) + "\" in columns 15 to 36 is not a period with days of the week");
    }
    return new OperatingDays(first, last, days, weeks.isEmpty() ? 1 : Integer.parseInt(weeks));
  }

  private static OptionalLong day(String own, String carriers) throws BadRow {
    String text = own.equals("00XXX00") ? carriers : own;
    if (own.equals("00XXX00") && (carriers.isEmpty() || carriers.equals(own))) {
      return OptionalLong.empty();
    }
    Matcher parts = DATE.matcher(text);
    try {
      if (parts.matches()) {
        return OptionalLong.of(
            LocalDate.of(
                    2000 + Integer.parseInt(parts.group(3)),
                    Dates.monthNumber(parts.group(2)),
                    Integer.parseInt(parts.group(1)))
                .toEpochDay());
      }
    } catch (DateTimeException e) {
      // It is refused below, like any other text that is no date.
    }
    throw new BadRow("\"" + text + "\" is not a date such as 01JUN26");
  }

  /**
   * The aircraft's time off or on its stand, as the file has it, from the flight's first midnight.
   */
  long writtenMs(FlightType type) throws BadRow {
    long departureMs = clockMs(field(44, 47)) + laterDays(field(193, 193)) * Clock.DAY_MS;
    if (type != FlightType.ARRIVAL) {
      return departureMs;
    }
    if (!field(194, 194).isEmpty()) {
      return clockMs(field(58, 61)) + laterDays(field(194, 194)) * Clock.DAY_MS;
    }
    // Older files do not say on which day a leg lands, but it is within 24 hours of leaving.
    long zonesMs = utc ? 0 : offsetMs(FlightType.ARRIVAL) - offsetMs(FlightType.DEPARTURE);
    return departureMs
        + zonesMs
        + Math.floorMod(clockMs(field(58, 61)) - zonesMs - departureMs, Clock.DAY_MS);
  }

  /** How far the station's clock is ahead of UTC. */
  long offsetMs(FlightType type) throws BadRow {
    String offset = type == FlightType.ARRIVAL ? field(66, 70) : field(48, 52);
    if (!OFFSET.matcher(offset).matches()) {
      throw new BadRow("\"" + offset + "\" is not an offset from UTC, such as +0200");
    }
    return (offset.startsWith("-") ? -1 : 1) * clockMs(offset.substring(1));
  }

  private static long clockMs(String hhmm) throws BadRow {
    if (!CLOCK.matcher(hhmm).matches()) {
      throw new BadRow("\"" + hhmm + "\" is not a time such as 2355");
    }
    int number = Integer.parseInt(hhmm);
    return (number / 100 * 60 + number % 100) * MINUTE_MS;
  }

  /** The letter A stands for the day before. */
  private static int laterDays(String variation) throws BadRow {
    if (!variation.matches("[0-9A]?")) {
      throw new BadRow("\"" + variation + "\" in column 193 or 194 is not a number of days");
    }
    return variation.isEmpty() ? 0 : variation.equals("A") ? -1 : Integer.parseInt(variation);
  }
}
