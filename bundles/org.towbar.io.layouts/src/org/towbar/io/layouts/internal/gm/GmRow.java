package org.towbar.io.layouts.internal.gm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.Spelling;

/** One line of a section, whose cells are found by the names of their columns. */
final class GmRow {
  private final Input input;
  private final Map<String, Integer> columns;
  private final List<String> cells;
  private final int first;
  private final int line;

  GmRow(Input input, Map<String, Integer> columns, String text, int line) {
    this.input = input;
    this.columns = columns;
    this.line = line;
    cells = split(text);
    first = text.startsWith(";") ? 1 : 0;
  }

  /** Cuts at semicolons, but for those inside brackets or quotes. */
  static List<String> split(String text) {
    List<String> cells = new ArrayList<>(16);
    int start = 0;
    while (start <= text.length()) {
      int end = text.indexOf(';', endOfGroup(text, start));
      end = end < 0 ? text.length() : end;
      cells.add(unquote(text.substring(start, end).strip()));
      start = end + 1;
    }
    return cells;
  }

  private static int endOfGroup(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    char opening = at < text.length() ? text.charAt(at) : ' ';
    if (opening != '[' && opening != '\'' && opening != '"') {
      return start;
    }
    return Math.max(start, text.indexOf(opening == '[' ? ']' : opening, at + 1));
  }

  private static String unquote(String cell) {
    int last = cell.length() - 1;
    boolean quoted =
        last > 0
            && (cell.charAt(0) == '\'' || cell.charAt(0) == '"')
            && cell.charAt(last) == cell.charAt(0);
    return quoted ? cell.substring(1, last).strip() : cell;
  }

  /** The cell, or nothing if the section has no such column. */
  String text(String column) throws BadInputException {
    Integer index = columns.get(column);
    if (index == null) {
      return "";
    }
    if (index + first >= cells.size()) {
      throw error("The row ends before its " + column + "; the file may be cut off");
    }
    return cells.get(index + first);
  }

  /** As {@link #text}, for a name, which a writer may leave off the end of a row. */
  String textIfPresent(String column) {
    Integer index = columns.get(column);
    return index == null || index + first >= cells.size()
        ? ""
        : Spelling.tidy(cells.get(index + first));
  }

  String required(String column) throws BadInputException {
    String text = text(column);
    if (text.isEmpty()) {
      throw error("The " + column + " is missing");
    }
    return text;
  }

  double number(String column) throws BadInputException {
    String text = required(column);
    try {
      double value = Double.parseDouble(text);
      // Java would also take 12d and 12f.
      if (Double.isFinite(value) && !Character.isLetter(text.charAt(text.length() - 1))) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, like NaN.
    }
    throw error("The " + column + " must be a number, but is " + text);
  }

  int line() {
    return line;
  }

  BadInputException error(String reason) {
    return input.error(line, reason);
  }
}
