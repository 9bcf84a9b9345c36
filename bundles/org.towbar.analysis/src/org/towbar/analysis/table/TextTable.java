package org.towbar.analysis.table;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Lays a table out for a terminal. */
final class TextTable {
  private static final String GAP = "  ";

  private final Table table;
  private final int[] widths;
  private final StringBuilder text = new StringBuilder();

  TextTable(Table table) {
    this.table = table;
    List<String> headings = table.columns().stream().map(Table.Column::heading).toList();
    widths = headings.stream().mapToInt(String::length).toArray();
    for (List<String> row : table.rows()) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    if (table.hasGroups()) {
      groups();
    }
    line(headings);
    line(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    table.rows().forEach(this::line);
  }

  private void groups() {
    StringJoiner line = new StringJoiner(GAP);
    for (int i = 0; i < widths.length; i += table.span(i)) {
      String group = table.columns().get(i).group();
      int width =
          Arrays.stream(widths, i, i + table.span(i)).sum() + GAP.length() * (table.span(i) - 1);
      widths[i] += Math.max(0, group.length() - width);
      line.add(group + " ".repeat(Math.max(0, width - group.length())));
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  private void line(List<String> cells) {
    StringJoiner line = new StringJoiner(GAP);
    for (int i = 0; i < widths.length; i++) {
      // A name must not break the line, or send commands to the terminal.
      String cell = cells.get(i).replaceAll("\\p{Cc}", " ");
      String padding = " ".repeat(widths[i] - cell.length());
      line.add(table.columns().get(i).numeric() ? padding + cell : cell + padding);
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
