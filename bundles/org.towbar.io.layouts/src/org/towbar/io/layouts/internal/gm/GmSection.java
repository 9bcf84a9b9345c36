package org.towbar.io.layouts.internal.gm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.model.Limits;

/** One table of a GM file. The rows of sections that Towbar has no use for are not kept. */
final class GmSection {
  private final Input input;
  private final String name;
  private final int mostRows;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<GmRow> rows = new ArrayList<>();
  private int headerLine;
  private String previousText = "";
  private String lastText = "";

  GmSection(Input input, String name, int line) {
    this.input = input;
    this.name = name;
    headerLine = line;
    mostRows =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "nodes" -> Limits.NODES;
          case "edges" -> Limits.EDGES;
          case "aircraft" -> Limits.FLIGHTS;
          default -> 0;
        };
  }

  void nameColumns(String text, int line) {
    headerLine = line;
    List<String> cells = GmRow.split(text);
    for (int i = 1; i < cells.size(); i++) {
      columns.putIfAbsent(cells.get(i).toLowerCase(Locale.ROOT), i - 1);
    }
  }

  void add(String text, int line) throws BadInputException {
    if (holdsNothing(text) || repeatsHeader(text)) {
      return;
    }
    previousText = lastText;
    lastText = text;
    if (mostRows == 0) {
      return;
    }
    if (columns.isEmpty()) {
      throw input.error(line, "The " + name + " section needs a %FIELDS% line before its rows");
    }
    if (rows.size() == mostRows) {
      throw input.error(line, "The " + name + " section has more than " + mostRows + " rows");
    }
    rows.add(new GmRow(input, columns, text, line));
  }

  /** Files that were joined, or saved from a spreadsheet, name their columns again as a row. */
  private boolean repeatsHeader(String text) {
    return mostRows > 0
        && text.chars().noneMatch(Character::isDigit)
        && GmRow.split(text.toLowerCase(Locale.ROOT)).stream()
            .allMatch(cell -> cell.isEmpty() || columns.containsKey(cell));
  }

  private static boolean holdsNothing(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ';' && !Character.isWhitespace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the file's last line has fewer cells than the row before it, or than the header. */
  boolean isShortRow(String text) {
    if (holdsNothing(text)) {
      return text.equals(";");
    }
    int wanted =
        previousText.isEmpty()
            ? columns.size() - (columns.containsKey("") ? 1 : 0) + (text.startsWith(";") ? 1 : 0)
            : GmRow.split(previousText).size();
    return GmRow.split(text).size() < wanted;
  }

  boolean hasHeader() {
    return !columns.isEmpty() || !lastText.isEmpty();
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  /** The rows, provided that the section has these columns. */
  List<GmRow> rows(String... needed) throws BadInputException {
    for (String column : needed) {
      if (!has(column)) {
        throw error("The " + name + " section has no column " + column);
      }
    }
    return rows;
  }

  BadInputException error(String reason) {
    return input.error(headerLine, reason);
  }
}
