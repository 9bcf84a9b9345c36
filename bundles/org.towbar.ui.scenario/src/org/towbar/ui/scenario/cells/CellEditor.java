package org.towbar.ui.scenario.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** Lays a text field over a cell of a table: a double click, Enter or F2 opens it. */
public final class CellEditor<T> {
  private final DataTable<T> rows;
  private final Table table;
  private final TableEditor overlay;
  private final List<EditableColumn<T>> columns;
  private final BiConsumer<String, Theme.Tone> say;
  private EditableColumn<T> field;

  /** Until the mouse has picked a column, the keys open the one at {@code first} in the list. */
  public CellEditor(
      DataTable<T> rows,
      List<EditableColumn<T>> columns,
      int first,
      BiConsumer<String, Theme.Tone> say) {
    this.rows = rows;
    this.columns = List.copyOf(columns);
    field = this.columns.get(first);
    this.say = say;
    table = rows.table();
    overlay = new TableEditor(table);
    overlay.grabHorizontal = true;
    overlay.grabVertical = true;
    table.addListener(SWT.MouseDown, this::aim);
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (aim(event)) {
            open();
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            event.doit = false;
            open();
          }
        });
  }

  /** Notes the column under the mouse, and says whether it can be edited. */
  private boolean aim(Event event) {
    int left = -table.getHorizontalBar().getSelection();
    for (int index : table.getColumnOrder()) {
      left += table.getColumn(index).getWidth();
      if (event.x < left) {
        Optional<EditableColumn<T>> hit =
            columns.stream().filter(each -> each.index() == index).findFirst();
        field = hit.orElse(field);
        return hit.isPresent();
      }
    }
    return false;
  }

  private void open(EditableColumn<T> column) {
    field = column;
    open();
  }

  /** Edits the first selected row. What is typed goes to all of them, unless it is unique. */
  public void open() {
    close();
    List<T> selected = rows.selection();
    if (selected.isEmpty() || !field.appliesTo().test(selected.get(0))) {
      return;
    }
    EditableColumn<T> column = field;
    List<T> targets = column.isUnique() ? selected.subList(0, 1) : selected;
    String before = column.read().apply(targets.get(0));
    Text text = new Text(table, SWT.SINGLE);
    text.setText(before);
    text.selectAll();
    text.addListener(SWT.Modify, event -> text.setData(true));
    BooleanSupplier commit = () -> commit(text, targets, column);
    text.addListener(SWT.DefaultSelection, event -> commitThen(commit, table::setFocus));
    text.addListener(
        SWT.FocusOut,
        event -> {
          if (overlay.getEditor() == text && !commit.getAsBoolean()) {
            close();
          }
        });
    text.addListener(SWT.Traverse, event -> traverse(event, commit));
    TableItem item = table.getItem(rows.shown().indexOf(targets.get(0)));
    table.showItem(item);
    overlay.setEditor(text, item, column.index());
    text.setFocus();
    say.accept(
        column.hint().get() + (targets.size() > 1 ? " (for " + targets.size() + " rows)" : ""),
        Theme.Tone.MUTED);
  }

  private void traverse(Event event, BooleanSupplier commit) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = false;
      close();
      say.accept("", Theme.Tone.MUTED);
      table.setFocus();
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
      commitThen(
          commit,
          () -> rows.selection().stream().findFirst().ifPresent(row -> open(neighbour(row, step))));
    }
  }

  private EditableColumn<T> neighbour(T row, int step) {
    EditableColumn<T> next = field;
    do {
      next = columns.get(Math.floorMod(columns.indexOf(next) + step, columns.size()));
    } while (!next.appliesTo().test(row));
    return next;
  }

  private static void commitThen(BooleanSupplier commit, Runnable next) {
    if (commit.getAsBoolean()) {
      next.run();
    }
  }

  /** Applies the text if it was touched. If it is refused, says why and leaves the field open. */
  private boolean commit(Text text, List<T> targets, EditableColumn<T> column) {
    try {
      if (text.getData() != null) {
        column.write().accept(targets, text.getText());
      }
    } catch (IllegalArgumentException e) {
      say.accept(Dialogs.describe(e), Theme.Tone.ERROR);
      return false;
    }
    close();
    say.accept("", Theme.Tone.MUTED);
    return true;
  }

  /** Drops whatever is being typed. */
  public void close() {
    Control text = overlay.getEditor();
    if (text != null) {
      overlay.setEditor(null, null, 0);
      text.dispose();
    }
  }
}
