package org.towbar.analysis.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes rows of CSV, quoted as RFC 4180 asks, in which no text is taken for a formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\h]*[=+\\-@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

  private Csv() {}

  /** One line, with its line feed. A {@link Number} is written as it is, and all else as text. */
  public static String row(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(Object value) {
    if (value instanceof Number) {
      return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }
    String text = value.toString();
    String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Milliseconds as an exact number of seconds. */
  public static BigDecimal seconds(long ms) {
    return plain(BigDecimal.valueOf(ms, 3));
  }

  /** Rounded to two decimals. */
  public static BigDecimal rounded(double value) {
    return plain(BigDecimal.valueOf(Math.round(value * 100), 2));
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
