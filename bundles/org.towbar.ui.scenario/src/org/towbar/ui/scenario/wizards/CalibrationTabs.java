package org.towbar.ui.scenario.wizards;

import java.util.Arrays;
import java.util.List;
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
import org.eclipse.swt.widgets.Text;
import org.towbar.analysis.table.Table;
import org.towbar.calibration.TaxiRecord;
import org.towbar.calibration.Validation;
import org.towbar.calibration.ValidationCharts;
import org.towbar.calibration.fit.Calibration;
import org.towbar.drawing.chart.Chart;
import org.towbar.model.FlightType;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** A calibration's findings, settings, charts and worst places, each on a tab. */
final class CalibrationTabs extends Composite {
  private static final int CHARACTER_WIDTH = 8;

  CalibrationTabs(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
  }

  void show(Calibration calibration) {
    Arrays.stream(getChildren()).forEach(Control::dispose);
    CTabFolder folder = new CTabFolder(this, SWT.FLAT | SWT.BORDER);
    Validation validation = calibration.validation();

    SashForm finding = halves(folder, "Finding");
    table(finding, validation.accuracyTable());
    new Text(finding, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL)
        .setText(
            Stream.concat(validation.findings().stream(), calibration.notes().stream())
                .collect(Collectors.joining("\n\n")));

    SashForm settings = halves(folder, "Settings");
    table(settings, calibration.settingsTable());
    Composite rates = new Composite(settings, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(rates);
    new Label(rates, SWT.NONE).setText("Departures an hour, in the two hours from each time");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table(rates, calibration.ratesTable()));
    settings.setWeights(5, 3);

    for (FlightType type : validation.types()) {
      Composite charts = new Composite(folder, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(charts);
      for (Chart chart : ValidationCharts.of(validation, type)) {
        ChartCanvas canvas = new ChartCanvas(charts);
        canvas.setChart(chart);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
      }
      tab(folder, TaxiRecord.label(type), charts);
    }

    SashForm worst = halves(folder, "Worst places");
    table(worst, validation.runwayTable());
    table(worst, validation.standTable());
    folder.setSelection(0);
    layout();
  }

  private static SashForm halves(CTabFolder folder, String title) {
    SashForm halves = new SashForm(folder, SWT.VERTICAL);
    tab(folder, title, halves);
    return halves;
  }

  private static void tab(CTabFolder folder, String title, Control content) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  private static Control table(Composite parent, Table cells) {
    DataTable<List<String>> table =
        new DataTable<>(
            parent,
            IntStream.range(0, cells.columns().size())
                .mapToObj(index -> column(cells, index))
                .toList());
    table.setRows(cells.rows());
    return table.table();
  }

  private static Column<List<String>> column(Table cells, int index) {
    Table.Column column = cells.columns().get(index);
    int longest =
        cells.rows().stream()
            .mapToInt(row -> row.get(index).length())
            .reduce(column.heading().length(), Math::max);
    int width = (longest + 2) * CHARACTER_WIDTH;
    return column.numeric()
        ? Column.number(
            column.heading(), width, row -> number(row.get(index)), row -> row.get(index))
        : Column.text(column.heading(), width, row -> row.get(index));
  }

  /** A cell's figure, by which its column is sorted. */
  private static double number(String cell) {
    String digits = cell.replaceAll("[,%]", "");
    return digits.matches("[+-]?\\d+(\\.\\d+)?") ? Double.parseDouble(digits) : Double.NaN;
  }
}
