package org.towbar.analysis;

import java.math.BigDecimal;
import java.util.List;

/** How figures are written, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Whole seconds for people, as in {@code 6,455}; under ten, tenths where they matter. */
  public static String seconds(long ms) {
    if (ms != 0 && Math.abs(ms) < 50) {
      return exactSeconds(ms);
    }
    return Math.abs(ms) < 10_000 ? exactSeconds(Math.round(ms / 100.0) * 100) : whole(ms / 1000.0);
  }

  /** As {@link #seconds}, with a plus sign on a gain. */
  public static String signedSeconds(long ms) {
    return (ms > 0 ? "+" : "") + seconds(ms);
  }

  /** Seconds for programs, to the millisecond, as in {@code 6455.25}. */
  public static String exactSeconds(long ms) {
    return BigDecimal.valueOf(ms, 3).stripTrailingZeros().toPlainString();
  }

  /** Rounded, with commas between the thousands. */
  public static String whole(double value) {
    long rounded = Math.round(value);
    StringBuilder text = new StringBuilder(Long.toString(rounded));
    for (int at = text.length() - 3; at > (rounded < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A share from 0 to 1, as in {@code 85%}. */
  public static String percent(double share) {
    return Math.round(share * 100) + "%";
  }

  /** Breaks text at spaces into lines of at most this many characters, longer words apart. */
  public static List<String> wrap(String text, int width) {
    return text.replaceAll("(\\S.{0," + (width - 1) + "}|\\S++)(?:\\s+|$)", "$1\n")
        .lines()
        .toList();
  }

  /** Gives {@code 1 flight} or {@code 3,495 flights}. */
  public static String count(long number, String noun) {
    return whole(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
