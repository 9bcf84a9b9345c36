package org.towbar.model;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The times at which an edge or a stand is closed, as text such as {@code 06:00-07:30,
 * 22:00-01:00}.
 */
public final class ClosureText {
  private static final String MOMENT =
      "(\\d{4}-\\d\\d-\\d\\d)?[ T]*(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(\\+\\d{1,4})?";
  private static final Pattern SPAN = Pattern.compile(MOMENT + "\\s*(?:-|–|to)\\s*" + MOMENT);
  private static final int GROUPS_PER_MOMENT = 5;

  /** The start of the day that a time without a date falls on. */
  private final long dayMs;

  /** Times without a date are on the day of the scenario's first flight. */
  public ClosureText(Scenario scenario) {
    dayMs = startOfDay(scenario.flights().stream().mapToLong(Flight::timeMs).min().orElse(0));
  }

  private static long startOfDay(long ms) {
    return Math.floorDiv(ms, Clock.DAY_MS) * Clock.DAY_MS;
  }

  public String format(List<TimeSpan> closures) {
    return closures.stream().map(this::format).collect(Collectors.joining(", "));
  }

  private String format(TimeSpan span) {
    boolean brief = span.untilMs() - span.fromMs() < Clock.DAY_MS;
    return moment(span.fromMs(), startOfDay(span.fromMs()) != dayMs)
        + "-"
        + moment(span.untilMs(), !brief);
  }

  private static String moment(long ms, boolean dated) {
    String time = Clock.timeOfDay(ms).replaceFirst(":00$", "");
    return dated ? Clock.toDateTime(ms).toLocalDate() + " " + time : time;
  }

  /** An end with no date that is not after the start is on the next day. */
  public List<TimeSpan> parse(String text) {
    List<TimeSpan> spans = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.split("[,;]")) {
      Matcher span = SPAN.matcher(part.strip());
      if (!span.matches()) {
        throw new IllegalArgumentException(
            "\"" + part.strip() + "\" is not a span of time such as 06:00-07:30");
      }
      long from = ms(span, 0, dayMs);
      long until = ms(span, GROUPS_PER_MOMENT, span.group(1) == null ? dayMs : startOfDay(from));
      boolean overnight = until < from && span.group(GROUPS_PER_MOMENT + 1) == null;
      spans.add(new TimeSpan(from, overnight ? until + Clock.DAY_MS : until));
    }
    return spans;
  }

  private static long ms(Matcher span, int offset, long usualDayMs) {
    long hours = whole(span.group(offset + 2));
    long minutes = whole(span.group(offset + 3));
    long seconds = whole(span.group(offset + 4));
    long ms = ((hours * 60 + minutes) * 60 + seconds) * 1000;
    if (minutes > 59 || seconds > 59 || ms > Clock.DAY_MS) {
      throw new IllegalArgumentException(
          "\"" + span.group() + "\" has a time that is not on the clock");
    }
    String date = span.group(offset + 1);
    try {
      long day = date == null ? usualDayMs : Clock.toMs(LocalDate.parse(date).atStartOfDay());
      return day + whole(span.group(offset + 5)) * Clock.DAY_MS + ms;
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("There is no date " + date, e);
    }
  }

  private static long whole(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
