package org.towbar.ui.scenario.flights;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.model.Clock;

/** Reads a time as it is typed in a cell: what {@link Clock#format} writes, or less. */
final class TypedTime {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(\\d{4}-\\d\\d-\\d\\d)[ T]+)?(\\d{1,2})[:.]?(\\d\\d)(?::(\\d\\d))? *([+-]\\d{1,3})?");

  private TypedTime() {}

  /** A time without a date keeps the date of the one that it replaces. */
  static long parse(String text, long replacedMs) {
    Matcher parts = FORM.matcher(text);
    String refusal = "\"" + text + "\" is not a time; write it like 06:30 or 2026-06-01 06:30";
    if (!parts.matches()) {
      throw new IllegalArgumentException(refusal);
    }
    try {
      LocalDate day = Clock.toDateTime(Clock.hasDate(replacedMs) ? replacedMs : 0).toLocalDate();
      if (parts.group(1) != null) {
        day = LocalDate.parse(parts.group(1));
      }
      return Clock.toMs(
          day.plusDays(number(parts, 5))
              .atTime(number(parts, 2), number(parts, 3), number(parts, 4)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(refusal, e);
    }
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
