package org.towbar.study.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.towbar.analysis.table.Table;
import org.towbar.model.Scenario;
import org.towbar.report.SettingsShown;
import org.towbar.report.StudyReport;
import org.towbar.report.page.Page;
import org.towbar.study.Parameter;

/** Lays a result out as an HTML report. */
final class StudyPage {
  private static final int MOST_ROWS = 100;

  private StudyPage() {}

  static void write(StudyResult result, OutputStream out) throws IOException {
    if (result.exhibits().plans().isEmpty()) {
      alone(result).write(out);
      return;
    }
    new StudyReport(result.exhibits().plans(), Optional.of(page -> evidence(page, result)))
        .lead(result.conclusions())
        .add(StudyReport.Chapter.ASSUMPTIONS, page -> assumptions(page, result))
        .write(out);
  }

  private static void evidence(Page page, StudyResult result) {
    page.heading(result.sheet().title())
        .table(result.exhibits().overview().orElseGet(() -> result.sheet().firstRows(MOST_ROWS)));
    result.notes().forEach(page::note);
    result.charts().forEach(chart -> page.figure(chart, ""));
  }

  private static void assumptions(Page page, StudyResult result) {
    List<List<String>> rows =
        Arrays.stream(Parameter.values())
            .filter(parameter -> !result.parameters().getOrDefault(parameter.key(), "").isEmpty())
            .map(
                parameter ->
                    List.of(
                        parameter.label(), result.parameters().getOrDefault(parameter.key(), "")))
            .toList();
    page.heading("The study")
        .table(new Table(List.of(Table.text("Assumption"), Table.number("Value")), rows));
  }

  private static Page alone(StudyResult result) {
    Scenario scenario = result.scenario();
    Page page =
        new Page(result.title(), scenario.name(), result.describeParameters(), scenario.credit());
    page.headlines(
        result.figures().stream().map(f -> new Page.Headline(f.text(), f.label())).toList());
    page.bullets(result.conclusions());
    result.notes().forEach(page::note);
    result.charts().forEach(chart -> page.figure(chart, ""));
    StudyTable sheet = result.sheet();
    page.heading(sheet.title()).table(sheet.firstRows(MOST_ROWS));
    if (sheet.rows().size() > MOST_ROWS) {
      page.note(
          "The first " + MOST_ROWS + " rows of " + sheet.rows().size() + ". The CSV has all.");
    }
    return page.heading("Settings")
        .settings(scenario.settings(), SettingsShown.of(scenario.settings()));
  }
}
