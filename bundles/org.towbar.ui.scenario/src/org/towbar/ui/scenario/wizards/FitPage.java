package org.towbar.ui.scenario.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.towbar.calibration.RecordedDays;
import org.towbar.calibration.fit.Calibration;
import org.towbar.calibration.fit.Calibrator;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.report.CalibrationReport;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/** Runs a calibration in the background, and shows what it found before anything is changed. */
final class FitPage extends ReadingPage {
  private static final int POLL_MS = 200;
  private static final int BAR_STEPS = 1000;

  private final Scenario scenario;
  private final ColumnsPage records;
  private @NonNullByDefault({}) Combo testDays;
  private @NonNullByDefault({}) ProgressBar bar;
  private @NonNullByDefault({}) CalibrationTabs tabs;
  private @NonNullByDefault({}) Button replay;
  private @NonNullByDefault({}) Button report;
  private List<Flight> movements = List.of();
  private List<LocalDate> dates = List.of();
  private Optional<Calibration> calibration = Optional.empty();
  private final Runnable poll = this::showProgress;

  FitPage(Jobs jobs, Scenario scenario, ColumnsPage records) {
    super("Fit", "", jobs);
    this.scenario = scenario;
    this.records = records;
  }

  /** The scenario with the fit, and with the rules that the planner chose. */
  Scenario result() {
    Calibration found = calibration.orElseThrow();
    return replay.getSelection() ? found.fitted() : found.forPlannedTimes();
  }

  @Override
  void create(Composite page) {
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 8).applyTo(page);
    new Label(page, SWT.NONE).setText("Test the fit on");
    testDays = new Combo(page, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(testDays);
    testDays.addListener(SWT.Selection, event -> fit());
    bar = new ProgressBar(page, SWT.SMOOTH);
    bar.setMaximum(BAR_STEPS);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(bar);
    tabs = new CalibrationTabs(page);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(400, 200).applyTo(tabs);
    replay = new Button(page, SWT.CHECK);
    replay.setText("Also apply the rules that replay recorded times");
    replay.setToolTipText(
        "Clear this to study a schedule of planned times. The scenario then keeps its own method, stand holding, stand rules and landing spacing.");
    replay.setSelection(true);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(replay);
    report = new Button(page, SWT.PUSH);
    report.setText("Save Report...");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(report);
    report.addListener(SWT.Selection, event -> calibration.ifPresent(FitPage::saveReport));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (!visible) {
      stopReading();
    } else if (calibration.isPresent() && movements.equals(records.schedule().flights())) {
      show(calibration.get());
    } else {
      movements = records.schedule().flights();
      dates = RecordedDays.testDates(movements);
      testDays.setItems(
          Stream.concat(
                  Stream.of("every fourth day"),
                  dates.stream().map(date -> "the days from " + date))
              .toArray(String[]::new));
      testDays.select(0);
      fit();
    }
  }

  private void fit() {
    int chosen = testDays.getSelectionIndex();
    Optional<LocalDate> testFrom =
        chosen > 0 ? Optional.of(dates.get(chosen - 1)) : Optional.empty();
    List<Flight> recorded = movements;
    calibration = Optional.empty();
    tabs.setVisible(false);
    report.setEnabled(false);
    read(task -> Calibrator.calibrate(scenario, recorded, testFrom, task), this::show);
    showProgress();
  }

  private void showProgress() {
    if (bar.isDisposed()) {
      return;
    }
    Optional<JobProgress> task =
        job()
            .filter(
                one -> !one.isCancelled() && calibration.isEmpty() && getErrorMessage() == null);
    bar.setVisible(task.isPresent());
    if (task.isPresent()) {
      bar.setSelection((int) (task.get().fraction() * BAR_STEPS));
      setMessage("Fitting. Weeks of a hub's traffic take about a minute. " + task.get().message());
      bar.getDisplay().timerExec(POLL_MS, poll);
    }
  }

  private void show(Calibration found) {
    calibration = Optional.of(found);
    bar.setVisible(false);
    tabs.show(found);
    tabs.setVisible(true);
    report.setEnabled(true);
    setMessage(
        found.days().describe()
            + ". Finish applies the settings and the rates, and Undo takes them back.");
    setPageComplete(true);
  }

  private static void saveReport(Calibration found) {
    Optional<Path> file =
        Dialogs.saveFile("Save Report", "calibration.html", "Web pages", "*.html");
    try {
      if (file.isPresent()) {
        CalibrationReport.save(found, file.get());
      }
    } catch (IOException e) {
      Dialogs.error("Cannot save the report", e);
    }
  }
}
