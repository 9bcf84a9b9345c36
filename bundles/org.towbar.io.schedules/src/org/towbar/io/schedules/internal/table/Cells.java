package org.towbar.io.schedules.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes from a cell what people and spreadsheets add without meaning anything by it. */
public final class Cells {
  /** Stands in a cell whose formula has no saved value. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  private static final Set<String> ERRORS =
      Set.of("#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200c\\u200d]]");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\p{Cc}]+");
  private static final Pattern FORCED_TEXT = Pattern.compile("=\"(.*)\"|'([^']+)'?");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(\\d+)[.,]0+");
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "--", "\u2013", "\u2014", "n/a", "#n/a", "na", "nan", "nat", "null", "none", "\\n");

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Set<String> YES = Set.of("1", "y", "yes", "true", "x", "ja", "oui", "si");

  private Cells() {}

  public static String clean(String cell) {
    if (isPlain(cell)) {
      return cell;
    }
    String text = INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    text =
        FULL_WIDTH
            .matcher(text)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    text = SPACES.matcher(text).replaceAll(" ").strip();
    return FORCED_TEXT.matcher(text).matches()
        ? FORCED_TEXT.matcher(text).replaceFirst("$1$2")
        : text;
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      boolean innerSpace =
          next == ' ' && i > 0 && i < cell.length() - 1 && cell.charAt(i - 1) != ' ';
      if (!innerSpace && (next < '(' || next > 'z' || next == '=')) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is one of the ways in which people write that there is no value. */
  public static boolean isPlaceholder(String cell) {
    return cell.length() <= 4 && PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Lower-case letters and digits alone, without accents, by which to compare words. */
  public static String key(String cell) {
    String bare = Normalizer.normalize(cell, Normalizer.Form.NFD);
    return NOT_A_LETTER.matcher(bare).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Gives 12 for the 12.0 that comes of keeping a name in a column of numbers. */
  public static String withoutPointZero(String cell) {
    Matcher whole = WHOLE_WITH_POINT.matcher(cell);
    return whole.matches() ? whole.group(1) : cell;
  }

  /** The words of a cell or a heading in lower case: those of "actualOffBlock" are three. */
  public static List<String> words(String text) {
    return WORD_BREAK.splitAsStream(text).map(Cells::key).filter(word -> !word.isEmpty()).toList();
  }

  /** Why a spreadsheet has no value for the cell, if it has none. */
  public static Optional<String> failure(String cell, String heading) {
    if (cell.equals(UNCALCULATED)) {
      return Optional.of(
          "The formula under "
              + heading
              + " has no saved value. Open the workbook in a spreadsheet and save it again");
    }
    return ERRORS.contains(cell)
        ? Optional.of("The formula under " + heading + " gives " + cell)
        : Optional.empty();
  }

  /** Whether it says yes, in a column of yes and no. */
  public static boolean isYes(String cell) {
    return YES.contains(key(withoutPointZero(cell)));
  }
}
