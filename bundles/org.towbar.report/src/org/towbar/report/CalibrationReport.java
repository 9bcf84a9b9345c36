package org.towbar.report;

import java.io.IOException;
import java.nio.file.Path;
import org.towbar.calibration.TaxiRecord;
import org.towbar.calibration.Validation;
import org.towbar.calibration.ValidationCharts;
import org.towbar.calibration.fit.Calibration;
import org.towbar.io.AtomicFile;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Scenario;
import org.towbar.report.page.Page;

/**
 * Predicted taxi times beside recorded ones: as a page of its own, or as a study report's chapter.
 */
public final class CalibrationReport {
  private CalibrationReport() {}

  /** Writes a calibration's page atomically. */
  public static void save(Calibration calibration, Path file) throws IOException {
    Scenario scenario = calibration.fitted();
    Validation validation = calibration.validation();
    Page page =
        new Page(
            "Calibration report",
            scenario.name(),
            calibration.days().describe(),
            scenario.credit());
    page.chapter("Finding");
    validation.findings().forEach(page::lead);
    page.bullets(calibration.notes());
    accuracy(page, validation, "The constant and the line are fitted on the same days as Towbar.");
    page.chapter("Fitted settings")
        .table(calibration.settingsTable())
        .heading("Departures an hour")
        .paragraph(
            "The most take-offs from each runway, in the two hours from each time. Landings on the runway take their time on top of this. An empty cell sets no limit.")
        .table(calibration.ratesTable());
    page.chapter("Predicted and recorded");
    charts(page, validation);
    page.chapter("Where it fits worst");
    worst(page, validation);
    AtomicFile.write(file, page::write);
  }

  /** The chapter for a plan whose flights have recorded taxi times. */
  static void chapter(Page page, Validation validation) {
    page.heading("The plan against recorded taxi times").bullets(validation.findings());
    accuracy(
        page,
        validation,
        "The constant and the line are fitted to these very flights, which favours them.");
    charts(page, validation);
    worst(page, validation);
  }

  private static void accuracy(Page page, Validation validation, String yardsticks) {
    page.table(validation.accuracyTable())
        .note(
            Figures.count(validation.flights(), "flight")
                + " with a possible record. Taxi-in runs from landing to in-block, and taxi-out from off-block to take-off, with all waits."
                + " Bias is predicted less recorded. The hourly figures compare the means by hour of the day. "
                + yardsticks);
  }

  private static void charts(Page page, Validation validation) {
    for (FlightType type : validation.types()) {
      page.heading(TaxiRecord.label(type));
      ValidationCharts.of(validation, type).forEach(chart -> page.figure(chart, ""));
    }
  }

  private static void worst(Page page, Validation validation) {
    page.heading("Runways")
        .table(validation.runwayTable())
        .heading("Stands")
        .paragraph(
            "A stand that is wrong in the same way for taxi-in and taxi-out points to the layout: a missing link, a one-way taxiway, or a stand in the wrong place.")
        .table(validation.standTable())
        .note(
            "Places with ten flights or more, ranked by their bias times the root of their number of flights, so that chance does not head the list.");
  }
}
