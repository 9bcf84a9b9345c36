package org.towbar.io.schedules.internal.table;

import java.util.List;

/**
 * A row of cleaned cells.
 *
 * @param line where it starts in the file, or its number in the sheet, from 1
 */
public record TableRow(int line, List<String> cells) {
  /** Stands for a header that is missing, and for the file as a whole. */
  public static final TableRow NONE = new TableRow(0, List.of());

  public static TableRow of(int line, List<String> rawCells) {
    return new TableRow(line, rawCells.stream().map(Cells::clean).toList());
  }

  /** Empty beyond the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** As {@link #cell}, but also empty for "n/a" and its like. */
  public String value(int index) {
    return Cells.isPlaceholder(cell(index)) ? "" : cell(index);
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether it is empty, or only a ruled line. */
  public boolean isBlank() {
    return cells.stream().allMatch(cell -> cell.chars().allMatch(c -> "-=_:+ ".indexOf(c) >= 0));
  }
}
