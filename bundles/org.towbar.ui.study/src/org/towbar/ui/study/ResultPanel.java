package org.towbar.ui.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.towbar.drawing.chart.Chart;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Selection;

/** One result: its conclusions above, and its charts or its table below. */
final class ResultPanel extends Composite {
  private static final int CHARACTER_WIDTH = 9;
  private static final int WIDEST_TEXT = 320;
  private static final int NUMBER_WIDTH = 70;

  /** Selecting a row reports it as {@code selected}, and a double click as {@code opened}. */
  ResultPanel(
      Composite parent,
      StudyResult result,
      Consumer<Selection> selected,
      Consumer<Selection> opened) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    SashForm columns = new SashForm(this, SWT.HORIZONTAL);
    conclusions(columns, result);
    CTabFolder tabs = new CTabFolder(columns, SWT.FLAT);
    result
        .exhibits()
        .overview()
        .ifPresent(overview -> tab(tabs, "Comparison", overview(tabs, overview)));
    tab(tabs, "Charts", charts(tabs, result.charts()));
    DataTable<StudyTable.Row> table = table(tabs, result.sheet());
    table.onSelect(rows -> selected.accept(selection(rows)));
    table.onOpen(row -> opened.accept(selection(List.of(row))));
    tab(tabs, "Table", table.table());
    tabs.setSelection(0);
    columns.setWeights(27, 73);
  }

  private static void tab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  private static void conclusions(Composite parent, StudyResult result) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(column);
    Text text = new Text(column, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setText(
        Stream.concat(result.conclusions().stream(), result.notes().stream().map(n -> "Note: " + n))
            .collect(Collectors.joining("\n\n")));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
    Label options = Theme.tint(new Label(column, SWT.WRAP), Theme.Tone.MUTED);
    options.setText(Dialogs.literal(result.describeParameters()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(options);
  }

  /** Its rows are in an order that means something, so it is a plain table that does not sort. */
  private static Control overview(Composite parent, org.towbar.analysis.table.Table overview) {
    Table table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    overview
        .columns()
        .forEach(
            column ->
                new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT)
                    .setText(column.heading()));
    overview
        .rows()
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 2 * CHARACTER_WIDTH);
    }
    // GTK stretches the last column, which would carry its figures far away.
    new TableColumn(table, SWT.NONE).setWidth(1);
    return table;
  }

  private static Control charts(Composite parent, List<Chart> charts) {
    Composite row = new Composite(parent, SWT.NONE);
    row.setLayout(new FillLayout());
    charts.forEach(chart -> new ChartCanvas(row).setChart(chart));
    return row;
  }

  private static DataTable<StudyTable.Row> table(Composite parent, StudyTable sheet) {
    DataTable<StudyTable.Row> table =
        new DataTable<>(
            parent,
            IntStream.range(0, sheet.columns().size()).mapToObj(i -> column(sheet, i)).toList());
    table.setRows(sheet.rows());
    return table;
  }

  private static Column<StudyTable.Row> column(StudyTable sheet, int index) {
    StudyTable.Column column = sheet.columns().get(index);
    return column.numeric()
        ? Column.number(
            column.heading(), NUMBER_WIDTH, row -> row.number(index), row -> row.text(index))
        : Column.text(column.heading(), width(sheet, index), row -> row.text(index));
  }

  private static int width(StudyTable sheet, int index) {
    int longest = sheet.rows().stream().mapToInt(row -> row.text(index).length()).max().orElse(0);
    return Math.min(WIDEST_TEXT, (longest + 2) * CHARACTER_WIDTH);
  }

  private static Selection selection(List<StudyTable.Row> rows) {
    Set<String> flights = new LinkedHashSet<>();
    Set<String> edges = new LinkedHashSet<>();
    for (StudyTable.Row row : rows) {
      flights.addAll(row.flights());
      edges.addAll(row.edges());
    }
    return new Selection(flights, Set.of(), edges);
  }
}
