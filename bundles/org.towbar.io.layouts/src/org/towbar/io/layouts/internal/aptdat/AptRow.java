package org.towbar.io.layouts.internal.aptdat;

import java.util.List;
import java.util.regex.Pattern;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.Spelling;
import org.towbar.model.GeoPoint;

/** One line: a row code and words, of which the last few may form a name. */
final class AptRow {

  private static final Pattern SPACE = Pattern.compile("\\h+");

  private final Input input;
  private final int line;
  private final int code;
  private final String text;
  private List<String> words = List.of();

  AptRow(Input input, String text, int line) {
    this.input = input;
    this.line = line;
    this.text = text;
    code = codeOf(text);
  }

  /** The number that starts a line, or 0 for a blank line or a comment. */
  static int codeOf(String text) {
    int at = 0;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    int code = 0;
    for (; at < text.length() && !isSpace(text.charAt(at)); at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9 || code > 9999) {
        return 0;
      }
      code = code * 10 + digit;
    }
    return code;
  }

  private static boolean isSpace(char character) {
    return character == ' ' || character == '\t';
  }

  int line() {
    return line;
  }

  int code() {
    return code;
  }

  /** Most rows are painted lines and signs, which are never cut into words. */
  List<String> words() {
    if (words.isEmpty()) {
      words = SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }
    return words;
  }

  /** Counted from the row code, which is word 0. */
  String word(int index) throws BadInputException {
    if (index >= words().size()) {
      throw error(
          "Row "
              + code
              + " ends after "
              + words().size()
              + " values, but needs more; the file may be cut off");
    }
    return words().get(index);
  }

  /** The words from this one on, which may be none. */
  String rest(int index) {
    return Spelling.tidy(
        String.join(" ", words().subList(Math.min(index, words().size()), words().size())));
  }

  double number(int index) throws BadInputException {
    String word = word(index);
    try {
      double value = Double.parseDouble(word);
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, like NaN.
    }
    throw error("Row " + code + " has " + word + " where a number belongs");
  }

  /** The latitude at the index and the longitude after it. */
  GeoPoint position(int index) throws BadInputException {
    try {
      return new GeoPoint(number(index), number(index + 1));
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  BadInputException error(String reason) {
    return input.error(line, reason);
  }
}
