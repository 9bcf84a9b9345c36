package org.towbar.analysis.table;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Cells that are ready to be read by people, whether on a terminal or on a page. */
public record Table(List<Column> columns, List<List<String>> rows) {

  /**
   * A column's heading and alignment.
   *
   * @param group a heading above it that its neighbours may share, or empty
   */
  public record Column(String group, String heading, boolean numeric) {
    public Column under(String name) {
      return new Column(name, heading, numeric);
    }
  }

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (List<String> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            "A row has " + row.size() + " cells for " + columns.size() + " columns");
      }
    }
  }

  /** A table with a row for each item. */
  public static <T> Table of(
      Collection<T> items, Function<T, List<String>> row, Column... columns) {
    return new Table(List.of(columns), items.stream().map(row).toList());
  }

  public static Column text(String heading) {
    return new Column("", heading, false);
  }

  public static Column number(String heading) {
    return new Column("", heading, true);
  }

  public boolean hasGroups() {
    return columns.stream().anyMatch(column -> !column.group().isEmpty());
  }

  /** How many columns from this one on are under its group; 0 if the one before is too. */
  public int span(int column) {
    String group = columns.get(column).group();
    if (column > 0 && columns.get(column - 1).group().equals(group)) {
      return 0;
    }
    return (int)
        columns.stream().skip(column).takeWhile(next -> next.group().equals(group)).count();
  }

  /** In aligned columns, each line ending with a line feed. */
  public String toText() {
    return new TextTable(this).toString();
  }
}
