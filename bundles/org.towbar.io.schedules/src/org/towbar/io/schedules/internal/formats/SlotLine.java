package org.towbar.io.schedules.internal.formats;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.time.Dates;

/**
 * A flight line of a slot message. This one is a turnaround that stays for a night:
 *
 * <pre>KXY11 XY12 01JUN30JUN 1234500 180320 LHR2150 06201CDG JJ</pre>
 *
 * @param season such as S26, which gives the dates their year
 * @param local whether the times are local, and not UTC
 */
record SlotLine(String text, String season, boolean local) {
  private static final String DATE = "\\d\\d(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)";
  private static final Pattern PERIOD = Pattern.compile(" " + DATE + "(" + DATE + ")? ");

  /**
   * A space after the action code marks a departure. Stations nearest the airport come innermost.
   */
  private static final Pattern LINE =
      Pattern.compile(
          "[A-Z](?<arriving>\\w+)?(?: (?<departing>\\w+))??"
              + " (?<from>"
              + DATE
              + ")(?<to>"
              + DATE
              + ")?(?: (?<days>[0-7]{7}))?"
              + " (?<seats>\\d{3})?(?<aircraft>\\w{3,4})"
              + "(?: (?:\\w{3})?(?<origin>[A-Z]\\w\\w)(?<sta>\\d{4}))?"
              + "(?: (?<std>\\d{4})(?<nights>\\d)??(?<destination>\\w{3})(?:\\w{3})?)?"
              + "(?: (?<service>[A-Z]{1,2})(?<weeks>[1-9])?)?");

  static boolean hasPeriod(String text) {
    return PERIOD.matcher(text).find();
  }

  /** From the arrival's flight to the service type, in the order of the reader's headings. */
  List<String> cells() throws BadRow {
    Matcher parts = LINE.matcher(text);
    if (!parts.matches() || group(parts, "sta").isEmpty() && group(parts, "std").isEmpty()) {
      throw new BadRow(
          "This is no slot line with a time, such as KXY11 01JUN30JUN 1234500 180320 LHR0850 J");
    }
    LocalDate first = date(group(parts, "from"));
    LocalDate last = group(parts, "to").isEmpty() ? first : date(group(parts, "to"));
    String nights = group(parts, "nights");
    return List.of(
        group(parts, "arriving"),
        group(parts, "departing"),
        first.toString(),
        last.toString(),
        group(parts, "days"),
        group(parts, "weeks"),
        time(group(parts, "sta")),
        time(group(parts, "std")) + (nights.isEmpty() ? "" : " (+" + nights + ")"),
        group(parts, "aircraft"),
        group(parts, "origin"),
        group(parts, "destination"),
        group(parts, "seats"),
        group(parts, "service"));
  }

  private String time(String hhmm) {
    return hhmm.isEmpty()
        ? ""
        : hhmm.substring(0, 2) + ":" + hhmm.substring(2) + (local ? "" : "Z");
  }

  /** A winter season is named after the year in which it starts. */
  private LocalDate date(String dayAndMonth) throws BadRow {
    int month = Dates.monthNumber(dayAndMonth.substring(2));
    int year =
        2000
            + Integer.parseInt(season.substring(1))
            + (season.startsWith("W") && month < 7 ? 1 : 0);
    try {
      return LocalDate.of(year, month, Integer.parseInt(dayAndMonth.substring(0, 2)));
    } catch (DateTimeException e) {
      throw new BadRow("There is no such date as " + dayAndMonth + " in the season " + season);
    }
  }

  private static String group(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }
}
