package org.towbar.ui.scenario.flights;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** Lays a text field over a cell of the flights table: a double click, Enter or F2 opens it. */
final class CellEditor {
  private static final List<FlightField> FIELDS = List.of(FlightField.values());

  private final DataTable<Flight> rows;
  private final Table table;
  private final TableEditor overlay;
  private final Supplier<Layout> layout;
  private final FlightActions actions;
  private final BiConsumer<String, Theme.Tone> say;
  private FlightField field = FlightField.TIME;

  CellEditor(
      DataTable<Flight> rows,
      Supplier<Layout> layout,
      FlightActions actions,
      BiConsumer<String, Theme.Tone> say) {
    this.rows = rows;
    this.layout = layout;
    this.actions = actions;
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
    for (int column : table.getColumnOrder()) {
      left += table.getColumn(column).getWidth();
      if (event.x < left) {
        field = column < FIELDS.size() ? FIELDS.get(column) : field;
        return column < FIELDS.size();
      }
    }
    return false;
  }

  private void open(FlightField column) {
    field = column;
    open();
  }

  /** Edits the first selected row. What is typed goes to all of them, unless it is the id. */
  void open() {
    close();
    List<Flight> selected = rows.selection();
    if (selected.isEmpty() || !field.appliesTo(selected.get(0))) {
      return;
    }
    FlightField column = field;
    List<Flight> targets = column == FlightField.ID ? selected.subList(0, 1) : selected;
    String before = column.read(targets.get(0), layout.get());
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
    overlay.setEditor(text, item, column.ordinal());
    text.setFocus();
    say.accept(
        column.hint(layout.get())
            + (targets.size() > 1 ? " (for " + targets.size() + " flights)" : ""),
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
          () ->
              rows.selection().stream()
                  .findFirst()
                  .ifPresent(flight -> open(neighbour(flight, step))));
    }
  }

  private FlightField neighbour(Flight flight, int step) {
    FlightField next = field;
    do {
      next = FIELDS.get(Math.floorMod(next.ordinal() + step, FIELDS.size()));
    } while (!next.appliesTo(flight));
    return next;
  }

  private static void commitThen(BooleanSupplier commit, Runnable next) {
    if (commit.getAsBoolean()) {
      next.run();
    }
  }

  /** Applies the text if it was touched. If it is refused, says why and leaves the field open. */
  private boolean commit(Text text, List<Flight> targets, FlightField column) {
    try {
      if (text.getData() != null) {
        actions.set(targets, column, text.getText());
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
  void close() {
    Control text = overlay.getEditor();
    if (text != null) {
      overlay.setEditor(null, null, 0);
      text.dispose();
    }
  }
}
