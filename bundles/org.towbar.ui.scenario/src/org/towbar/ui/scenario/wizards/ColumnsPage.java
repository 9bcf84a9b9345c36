package org.towbar.ui.scenario.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.DateOrder;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.Preview;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Scenario;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/** The schedule's first rows, with the meaning of each column and what the file leaves unsaid. */
final class ColumnsPage extends ReadingPage {
  private static final List<String> TYPES =
      List.of("as the file says", "departures", "arrivals", "tows");
  private static final List<String> DATES =
      List.of("as the file shows", "day first", "month first", "year first");

  private final Scenario scenario;
  private final Optional<String> pasted;
  private @NonNullByDefault({}) ColumnMapper mapper;
  private @NonNullByDefault({}) Combo sheets;
  private Callable<Input> source;
  private ScheduleOptions options = ScheduleOptions.DEFAULTS;
  private boolean chosen;
  private Optional<Schedule> schedule = Optional.empty();

  /** A preview is worth showing even when the flights cannot be read yet. */
  private record Reading(Preview preview, Optional<Schedule> schedule, String fault) {}

  ColumnsPage(Jobs jobs, Scenario scenario, Optional<String> pasted) {
    super(
        "Columns",
        "Choose a CSV, TSV or Excel file with a row for each movement or turnaround.",
        jobs);
    this.scenario = scenario;
    this.pasted = pasted;
    source = () -> Input.ofText("Clipboard", pasted.orElse(""));
    chosen = pasted.isPresent();
  }

  Schedule schedule() {
    return schedule.orElseThrow();
  }

  @Override
  void create(Composite page) {
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(6, 10).applyTo(page);
    if (pasted.isEmpty()) {
      fileRow(
          page,
          this::readFile,
          "Schedules",
          "*.csv;*.tsv;*.txt;*.xlsx;*.CSV;*.XLSX",
          "All files",
          "*");
    }
    mapper = new ColumnMapper(page, this::map);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(400, 200).applyTo(mapper);
    Composite choices = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
    GridLayoutFactory.fillDefaults().numColumns(6).spacing(12, 6).applyTo(choices);
    List<String> runways = new ArrayList<>(List.of(""));
    scenario.layout().places().runwayEnds().forEach(end -> runways.add(end.name()));
    choice(
        choices,
        "Departures without a runway",
        runways,
        i -> options.withRunways(runways.get(i), options.arrivalRunway()));
    choice(
        choices,
        "Rows are",
        TYPES,
        i -> options.withType(i == 0 ? Optional.empty() : Optional.of(FlightType.values()[i - 1])));
    sheets =
        choice(choices, "Sheet", List.of(), i -> withoutColumns().withSheet(sheets.getItem(i)));
    sheets.setEnabled(false);
    choice(
        choices,
        "Arrivals without a runway",
        runways,
        i -> options.withRunways(options.departureRunway(), runways.get(i)));
    choice(choices, "Dates are", DATES, i -> options.withDateOrder(DateOrder.values()[i]));
    reread();
  }

  private Combo choice(
      Composite parent, String label, List<String> items, IntFunction<ScheduleOptions> change) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          options = change.apply(combo.getSelectionIndex());
          reread();
        });
    return combo;
  }

  private ScheduleOptions withoutColumns() {
    return ScheduleOptions.DEFAULTS
        .withRunways(options.departureRunway(), options.arrivalRunway())
        .withType(options.type())
        .withDateOrder(options.dateOrder());
  }

  private void readFile(Path file) {
    source = () -> Input.of(file);
    chosen = true;
    options = withoutColumns();
    reread();
  }

  /** Spells the whole mapping out, so that no guess undoes what the user has chosen. */
  private void map(Map<Meaning, Integer> columns) {
    for (Meaning column : Meaning.values()) {
      options =
          options.withColumn(
              column, columns.containsKey(column) ? String.valueOf(columns.get(column) + 1) : "");
    }
    reread();
  }

  private void reread() {
    if (!chosen) {
      return;
    }
    Callable<Input> from = source;
    ScheduleOptions how = options;
    read(task -> read(from.call(), how, task), this::show);
  }

  private Reading read(Input input, ScheduleOptions how, JobProgress task)
      throws BadInputException {
    Preview preview = Schedules.preview(input, scenario, how);
    try {
      return new Reading(
          preview, Optional.of(Schedules.read(List.of(input), scenario, how, task)), "");
    } catch (BadInputException e) {
      return new Reading(preview, Optional.empty(), e.reason());
    }
  }

  private void show(Reading reading) {
    Preview preview = reading.preview();
    mapper.show(preview);
    sheets.setItems(preview.sheets().toArray(String[]::new));
    sheets.setText(preview.sheet());
    sheets.setEnabled(preview.sheets().size() > 1);
    schedule = reading.schedule().filter(read -> !read.flights().isEmpty());
    if (schedule.isPresent()) {
      int bad = schedule().badRows().size();
      String counts =
          Figures.count(preview.rowCount(), "row")
              + " read as "
              + Figures.count(schedule().flights().size(), "flight");
      setMessage(
          counts
              + (bad == 0 ? "" : "; " + bad + " cannot be read")
              + ". Correct any column that was guessed wrongly.",
          bad == 0 ? NONE : WARNING);
    } else {
      setErrorMessage(
          reading
              .schedule()
              .map(
                  read ->
                      read.badRows().stream()
                          .map(row -> Remark.of(row).text())
                          .findFirst()
                          .orElse("There are no flights in it"))
              .orElse(reading.fault()));
    }
    setPageComplete(schedule.isPresent());
  }
}
