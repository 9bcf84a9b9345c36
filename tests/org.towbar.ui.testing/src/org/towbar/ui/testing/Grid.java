package org.towbar.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;

/** A table, read and operated by row number and column title. */
public record Grid(Table table) {
  public List<String> headers() {
    return Ui.get(() -> Arrays.stream(table.getColumns()).map(TableColumn::getText).toList());
  }

  public int rowCount() {
    return Ui.get(table::getItemCount);
  }

  public Grid awaitRows(int count) {
    try {
      Ui.until(count + " rows", () -> table.getItemCount() == count);
    } catch (AssertionError e) {
      throw new AssertionError("Expected " + count + " rows, but there are " + rowCount(), e);
    }
    return this;
  }

  public String cell(int row, String column) {
    return Ui.get(() -> table.getItem(row).getText(indexOf(column)));
  }

  public List<String> column(String title) {
    return Ui.get(() -> IntStream.range(0, rowCount()).mapToObj(row -> cell(row, title)).toList());
  }

  public List<String> row(int row) {
    return Ui.get(
        () ->
            IntStream.range(0, table.getColumnCount())
                .mapToObj(table.getItem(row)::getText)
                .toList());
  }

  /** Waits for a row with this text in a column, and gives its number. */
  public int rowOf(String column, String text) {
    return Ui.await(
        "a row " + text, () -> Optional.of(column(column).indexOf(text)).filter(row -> row >= 0));
  }

  public List<Integer> selectedRows() {
    return Ui.get(() -> Arrays.stream(table.getSelectionIndices()).sorted().boxed().toList());
  }

  public void select(int... rows) {
    Ui.act(
        () -> {
          table.setSelection(rows);
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Selects a row and presses Enter. */
  public void open(int row) {
    select(row);
    Ui.act(() -> table.notifyListeners(SWT.DefaultSelection, new Event()));
  }

  public void sortBy(String column) {
    Ui.act(() -> table.getColumn(indexOf(column)).notifyListeners(SWT.Selection, new Event()));
  }

  /** Double-clicks a cell, types over it and presses Enter. */
  public void edit(int row, String column, String text) {
    select(row);
    Rectangle cell = Ui.get(() -> table.getItem(row).getBounds(indexOf(column)));
    Gestures.doubleClick(table, new Point(cell.x + cell.width / 2, cell.y + cell.height / 2));
    Gestures.enter(new Page(table).find(Text.class), text);
  }

  private int indexOf(String column) {
    int index = headers().indexOf(column);
    if (index < 0) {
      throw new AssertionError("No column " + column + " in " + headers());
    }
    return index;
  }
}
