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
 * 22:00-01:00}. Those come again every day. One with a date, as in {@code 2026-06-01 22:00-01:00},
 * or with a day of the schedule, as in {@code 22:00+0-01:00+1}, happens once.
 */
public final class ClosureText {
  private static final String MOMENT =
      "(\\d{4}-\\d\\d-\\d\\d)?[ T]*(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(\\+\\d{1,4})?";
  private static final Pattern SPAN = Pattern.compile(MOMENT + "\\s*(?:-|–|to)\\s*" + MOMENT);
  private static final int GROUPS_PER_MOMENT = 5;
  private static final int DATE = 1;
  private static final int DAY_OFFSET = 5;

  /** A daily span is shorter than a day, so {@code 00:00-24:00} ends a second early. */
  private static final long LONGEST_DAILY_MS = Clock.DAY_MS - 1000;

  /** The start of day {@code +0}. */
  private final long dayMs;

  /** Day {@code +0} is that of the first flight, or the clock's first if flights have no dates. */
  public ClosureText(Scenario scenario) {
    long firstMs = scenario.flights().stream().mapToLong(Flight::timeMs).min().orElse(0);
    dayMs = Clock.hasDate(firstMs) ? startOfDay(firstMs) : 0;
  }

  private static long startOfDay(long ms) {
    return Math.floorDiv(ms, Clock.DAY_MS) * Clock.DAY_MS;
  }

  public String format(List<TimeSpan> closures) {
    return closures.stream().map(this::format).collect(Collectors.joining(", "));
  }

  private String format(TimeSpan span) {
    long fromMs = span.fromMs();
    long untilMs = span.untilMs();
    if (span.daily()) {
      return time(fromMs) + "-" + time(untilMs);
    }
    if (dayMs == 0 && fromMs >= 0 && !Clock.hasDate(untilMs)) {
      return withOffset(fromMs) + "-" + withOffset(untilMs);
    }
    boolean brief = untilMs - fromMs < Clock.DAY_MS;
    return withDate(fromMs) + "-" + (brief ? time(untilMs) : withDate(untilMs));
  }

  private static String time(long ms) {
    return Clock.timeOfDay(ms).replaceFirst(":00$", "");
  }

  private static String withOffset(long ms) {
    return time(ms) + "+" + ms / Clock.DAY_MS;
  }

  private static String withDate(long ms) {
    return Clock.toDateTime(ms).toLocalDate() + " " + time(ms);
  }

  /** An end with no day of its own that is before the start is on the next day. */
  public List<TimeSpan> parse(String text) {
    List<TimeSpan> spans = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.split("[,;]")) {
      Matcher span = SPAN.matcher(part.strip());
      if (!span.matches()) {
        throw new IllegalArgumentException(
            "\"" + part.strip() + "\" is not a span of time such as 06:00-07:30");
      }
      spans.add(hasDay(span, 0) || hasDay(span, GROUPS_PER_MOMENT) ? once(span) : daily(span));
    }
    return spans;
  }

  private static boolean hasDay(Matcher span, int offset) {
    return span.group(offset + DATE) != null || span.group(offset + DAY_OFFSET) != null;
  }

  private static TimeSpan daily(Matcher span) {
    long fromMs = ms(span, 0, 0) % Clock.DAY_MS;
    long untilMs = notBefore(fromMs, ms(span, GROUPS_PER_MOMENT, 0));
    return new TimeSpan(fromMs, Math.min(untilMs, fromMs + LONGEST_DAILY_MS), true);
  }

  private TimeSpan once(Matcher span) {
    long fromMs = ms(span, 0, dayMs);
    if (!hasDay(span, GROUPS_PER_MOMENT)) {
      return new TimeSpan(
          fromMs, notBefore(fromMs, ms(span, GROUPS_PER_MOMENT, startOfDay(fromMs))));
    }
    return new TimeSpan(
        fromMs, ms(span, GROUPS_PER_MOMENT, span.group(DATE) == null ? dayMs : startOfDay(fromMs)));
  }

  private static long notBefore(long fromMs, long untilMs) {
    return untilMs < fromMs ? untilMs + Clock.DAY_MS : untilMs;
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
    String date = span.group(offset + DATE);
    try {
      long day = date == null ? usualDayMs : Clock.toMs(LocalDate.parse(date).atStartOfDay());
      return day + whole(span.group(offset + DAY_OFFSET)) * Clock.DAY_MS + ms;
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("There is no date " + date, e);
    }
  }

  private static long whole(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
