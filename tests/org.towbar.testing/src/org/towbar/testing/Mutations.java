package org.towbar.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file as editors, people and failed downloads do. The same seed does the same harm. */
public final class Mutations {
  private static final Pattern VALUE = Pattern.compile("[\\w.:+-]+");
  private static final List<String> ODD_VALUES =
      List.of("", "-1", "0", "NaN", "1e999", "99999999999999999999", "null", "[]", "{}", "\"", "x");

  private Mutations() {}

  /** A copy with one to three faults. */
  public static byte[] of(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int faults = 1 + random.nextInt(3); faults > 0 && !text.isEmpty(); faults--) {
      text = damage(text, random);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String damage(String text, Random random) {
    int at = random.nextInt(text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    return switch (random.nextInt(10)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 -> text.substring(0, at) + text.substring(at + 1);
      case 3 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 4 -> text.substring(0, lineEnd) + text.substring(lineStart);
      default -> replaceValue(text, random);
    };
  }

  private static String replaceValue(String text, Random random) {
    List<MatchResult> values = VALUE.matcher(text).results().toList();
    if (values.isEmpty()) {
      return text;
    }
    MatchResult old = values.get(random.nextInt(values.size()));
    String replacement =
        random.nextBoolean()
            ? ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
            : values.get(random.nextInt(values.size())).group();
    return text.substring(0, old.start()) + replacement + text.substring(old.end());
  }
}
