package org.towbar.study.result;

import org.towbar.model.Scenario;
import org.towbar.report.SettingsShown;
import org.towbar.report.page.Page;

/** Lays a result out as an HTML report. */
final class StudyPage {
  private static final int MOST_ROWS = 100;

  private StudyPage() {}

  static Page of(StudyResult result) {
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
