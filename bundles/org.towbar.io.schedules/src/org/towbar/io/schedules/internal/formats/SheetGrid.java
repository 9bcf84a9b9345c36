package org.towbar.io.schedules.internal.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.model.Limits;

/** A workbook's sheet, gathered whole since its merged cells are listed after its rows. */
final class SheetGrid {
  private final Input input;
  private final RowSink sink;
  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final Set<Integer> hidden = new HashSet<>();

  /** Rows count from 1, as the spreadsheet shows them, and columns from 0. */
  SheetGrid(Input input, RowSink sink) {
    this.input = input;
    this.sink = sink;
  }

  void set(int row, int column, String text) throws BadInputException {
    sink.checkCancelled();
    // Formatting makes empty cells, sometimes out to the sheet's last column.
    if (text.isEmpty()) {
      return;
    }
    if (column >= SheetCollector.MOST_COLUMNS) {
      throw SheetCollector.tooManyColumns(input, row);
    }
    List<String> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
    if (rows.size() > Limits.FLIGHTS + 1) {
      throw SheetCollector.tooManyRows(input, row);
    }
  }

  void hide(int row) {
    hidden.add(row);
  }

  /** A merged cell holds for all its rows. It is not spread sideways, where it is a title. */
  void merge(int firstRow, int lastRow, int column) throws BadInputException {
    List<String> first = rows.getOrDefault(firstRow, List.of());
    if (column < first.size() && firstRow < lastRow) {
      for (int row : List.copyOf(rows.subMap(firstRow, false, lastRow, true).keySet())) {
        set(row, column, first.get(column));
      }
    }
  }

  void writeAs(String name) throws BadInputException {
    sink.sheet(name);
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      if (hidden.contains(row.getKey())) {
        sink.leaveOut("hidden");
        sink.warn(
            "hidden-row",
            row.getKey(),
            "A hidden row is left out. To use it, unhide it or clear the sheet's filter");
      } else {
        sink.row(row.getKey(), row.getValue());
      }
    }
  }
}
