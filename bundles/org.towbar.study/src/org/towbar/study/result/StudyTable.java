package org.towbar.study.result;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;

/** A study's table. Its cells are strings or numbers, and NaN stands for no figure. */
public record StudyTable(String title, List<Column> columns, List<Row> rows) {
  /** The key names the column in CSV and JSON. */
  public record Column(String key, String heading, boolean numeric) {}

  /** The cells, with the flights and layout edges that they are about. */
  public record Row(List<Object> cells, Set<String> flights, Set<String> edges) {
    public static Row of(Object... cells) {
      return new Row(List.of(cells), Set.of(), Set.of());
    }

    public Row aboutFlight(String id) {
      return new Row(cells, Set.of(id), edges);
    }

    public Row aboutEdges(Set<String> ids) {
      return new Row(cells, flights, ids);
    }

    public String text(int column) {
      Object cell = cells.get(column);
      return cell instanceof Number number ? Figures.tenths(number.doubleValue()) : cell.toString();
    }

    public double number(int column) {
      return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
  }

  public static Column text(String key, String heading) {
    return new Column(key, heading, false);
  }

  public static Column number(String key, String heading) {
    return new Column(key, heading, true);
  }

  /** The position of the column with this key, or -1. */
  public int column(String key) {
    return columns.stream().map(Column::key).toList().indexOf(key);
  }

  Table firstRows(int limit) {
    return new Table(
        columns.stream().map(c -> new Table.Column("", c.heading(), c.numeric())).toList(),
        rows.stream()
            .limit(limit)
            .map(row -> IntStream.range(0, columns.size()).mapToObj(row::text).toList())
            .toList());
  }
}
