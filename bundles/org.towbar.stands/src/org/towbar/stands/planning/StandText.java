package org.towbar.stands.planning;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.AttributeRule;
import org.towbar.model.Places;
import org.towbar.model.WingspanCode;

/**
 * Reads the parts of a stand's rules as people type them, in a table or in the workbench. What
 * cannot be read gives an {@link IllegalArgumentException} with a message for the user.
 */
public final class StandText {

  private static final Pattern CODE = Pattern.compile("(?i)(?:code\\s*)?([A-F])");
  private static final Pattern METRES = Pattern.compile("(?i)(\\d+(?:[.,]\\d+)?)[\\s\\h]*m?");

  /** A code letter admits spans below its limit, and a largest span is inclusive. */
  private static final double JUST_BELOW_METRES = 0.01;

  private StandText() {}

  /** Metres, or a code letter. Null for no limit. */
  public static @Nullable Double span(String text) {
    if (text.isBlank()) {
      return null;
    }
    Matcher code = CODE.matcher(text.strip());
    if (code.matches()) {
      return WingspanCode.valueOf(code.group(1).toUpperCase(Locale.ROOT)).limitMetres()
          - JUST_BELOW_METRES;
    }
    Matcher metres = METRES.matcher(text.strip());
    if (!metres.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is neither a span in metres nor a code letter from A to F");
    }
    return Double.valueOf(metres.group(1).replace(',', '.'));
  }

  /** Yes unless said otherwise. */
  static boolean contact(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "", "yes", "y", "true", "1", "x", "contact" -> true;
      case "no", "n", "false", "0", "remote" -> false;
      default -> throw new IllegalArgumentException("\"" + text + "\" is neither yes nor no");
    };
  }

  /** The names in a list of stands. One name by itself may have spaces in it. */
  public static List<String> names(Places places, String text) {
    return places.stands(text.strip()).isEmpty()
        ? AttributeRule.split(text)
        : List.of(text.strip());
  }
}
