package org.towbar.ui.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A virtual table of immutable rows that sorts by a click on a header, filters, and copies as text
 * for a spreadsheet. Only the rows in view are ever formatted.
 */
public final class DataTable<T> {
  private final Table table;
  private final List<Column<T>> columns;
  private List<T> rows = List.of();
  private List<T> shown = List.of();
  private Predicate<T> filter = row -> true;
  private Function<T, ?> key = row -> row;
  private BiConsumer<T, TableItem> decorator = (row, item) -> {};
  private @Nullable Comparator<T> order;

  public DataTable(Composite parent, List<Column<T>> columns) {
    this.columns = List.copyOf(columns);
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    columns.forEach(this::addColumn);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    Theme.changed().listen(table, this::refresh);
    EditAction.COPY.handle(
        table, () -> table.getSelectionCount() > 0, () -> Clipboards.copy(selectionAsText()));
    EditAction.SELECT_ALL.handle(
        table,
        () -> {
          table.selectAll();
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  private void addColumn(Column<T> column) {
    int index = table.getColumnCount();
    TableColumn header = new TableColumn(table, column.alignment());
    header.setText(column.title());
    GC gc = new GC(table);
    header.setWidth(Math.max(column.width(), gc.textExtent(column.title()).x + 40));
    gc.dispose();
    header.addListener(
        SWT.Selection,
        event ->
            sort(index, table.getSortColumn() == header && table.getSortDirection() == SWT.UP));
  }

  private void fill(TableItem item, int index) {
    // While it drops rows, GTK asks about some that are already gone.
    if (index >= 0 && index < shown.size()) {
      T row = shown.get(index);
      item.setText(columns.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
      decorator.accept(row, item);
    }
  }

  public Table table() {
    return table;
  }

  /** Says what makes a row the same row in new input, so that it stays selected. */
  public void identifyBy(Function<T, ?> value) {
    key = value;
  }

  /** Sets colours, fonts or images on each item as it comes into view. */
  public void decorateWith(BiConsumer<T, TableItem> value) {
    decorator = value;
  }

  public void setRows(List<T> value) {
    rows = List.copyOf(value);
    arrange();
  }

  /** The rows that pass the filter, in the order shown. */
  public List<T> shown() {
    return shown;
  }

  public void setFilter(Predicate<T> value) {
    filter = value;
    arrange();
  }

  /** Keeps the rows in which every word occurs in some cell. */
  public void setFilter(String words) {
    List<String> wanted = List.of(words.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    setFilter(
        row ->
            words.isBlank()
                || wanted.stream()
                    .allMatch(
                        cells(row).collect(Collectors.joining("\t")).toLowerCase(Locale.ROOT)
                            ::contains));
  }

  public void sort(int column, boolean descending) {
    Comparator<T> ascending = columns.get(column).order();
    order = descending ? ascending.reversed() : ascending;
    table.setSortColumn(table.getColumn(column));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    arrange();
  }

  /** Goes back to the order in which the rows were given. */
  public void unsort() {
    order = null;
    table.setSortColumn(null);
    arrange();
  }

  /** Formats the rows in view again. */
  public void refresh() {
    table.clearAll();
  }

  public List<T> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(shown::get).toList();
  }

  /** Selects rows and scrolls to them, without telling the listeners. */
  public void select(Predicate<T> wanted) {
    int[] indices = indicesOf(wanted);
    if (!Arrays.equals(indices, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
      table.setSelection(indices);
    }
  }

  /** Hears when the user selects. */
  public void onSelect(Consumer<List<T>> listener) {
    table.addListener(SWT.Selection, event -> listener.accept(selection()));
  }

  /** Hears a double click or Enter. */
  public void onOpen(Consumer<T> listener) {
    table.addListener(
        SWT.DefaultSelection, event -> selection().stream().findFirst().ifPresent(listener));
  }

  private int[] indicesOf(Predicate<T> wanted) {
    return IntStream.range(0, shown.size()).filter(i -> wanted.test(shown.get(i))).toArray();
  }

  private void arrange() {
    Set<Object> selected = new HashSet<>();
    selection().forEach(row -> selected.add(key.apply(row)));
    Stream<T> passing = rows.stream().filter(filter);
    Comparator<T> by = order;
    shown = (by == null ? passing : passing.sorted(by)).toList();
    table.deselectAll();
    if (shown.size() < table.getItemCount() - 500) {
      // GTK moves its cursor with each row that it drops, unless the cursor is on the last.
      table.setSelection(table.getItemCount() - 1);
      table.deselectAll();
      table.removeAll();
    }
    table.setItemCount(shown.size());
    table.clearAll();
    if (!selected.isEmpty()) {
      table.select(indicesOf(row -> selected.contains(key.apply(row))));
    }
  }

  private Stream<String> cells(T row) {
    return columns.stream().map(column -> column.text().apply(row));
  }

  /** The titles and the selected rows, with tabs between the cells. */
  public String selectionAsText() {
    return Stream.concat(
            Stream.of(columns.stream().map(Column::title)), selection().stream().map(this::cells))
        .map(line -> line.map(DataTable::forSpreadsheet).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** A name that starts like a formula must stay text when it is pasted. */
  private static String forSpreadsheet(String cell) {
    String flat = cell.replaceAll("[\\t\\r\\n]", " ");
    return flat.matches(" *[=+\\-@\"].*") && !flat.matches("[+-][\\d,.]*") ? "'" + flat : flat;
  }
}
