package org.towbar.io.schedules.internal.formats;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.towbar.model.Clock;

/** Excel keeps a date or a time as a number of days, and only the cell's format tells which. */
public final class ExcelNumbers {
  /** Excel's day number for 1970-01-01. */
  public static final long UNIX_EPOCH_DAY = 25_569;

  private static final long DAYS_FROM_1900_TO_1904 = 1462;
  private static final long LAST_DAY = 2_958_465;
  private static final long DAY_SECONDS = 86_400;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]");
  private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|2[7-9]|3[016]|5[0-8]");
  private static final Pattern BUILT_IN_TIMES = Pattern.compile("1[89]|2[0-2]|3[2-5]|4[5-7]");

  private ExcelNumbers() {}

  /** The cell as text whose date and time leave no doubt. */
  static String text(double value, int formatId, String format, boolean from1904) {
    String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    String id = Integer.toString(formatId);
    boolean showsTime = BUILT_IN_TIMES.matcher(id).matches() || codes.matches(".*[hs].*");
    boolean showsDate = BUILT_IN_DATES.matcher(id).matches() || codes.matches(".*[dy].*");
    if (!showsTime && !showsDate || !(value >= 0 && value <= LAST_DAY)) {
      return plain(value, codes);
    }
    // Days in binary fractions miss the second that was typed by a hair.
    long seconds = Math.round(value * DAY_SECONDS);
    if (value < 366) {
      return Clock.format(seconds * 1000);
    }
    long day = seconds / DAY_SECONDS - UNIX_EPOCH_DAY + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
    String date = LocalDate.ofEpochDay(day).toString();
    return showsTime || seconds % DAY_SECONDS != 0
        ? date + " " + Clock.timeOfDay(seconds * 1000)
        : date;
  }

  private static String plain(double value, String codes) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    // A clock time typed as 23.50 keeps its last zero only through its format.
    return codes.endsWith("0.00")
        ? String.format(Locale.ROOT, "%.2f", value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
