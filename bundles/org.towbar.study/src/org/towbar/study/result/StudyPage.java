package org.towbar.study.result;

import org.towbar.model.Figures;
import java.util.List;
import java.util.stream.Collectors;
import org.towbar.model.Scenario;
import org.towbar.report.SettingsShown;
import org.towbar.report.page.BarChart;
import org.towbar.report.page.Histogram;
import org.towbar.report.page.LineChart;
import org.towbar.report.page.Page;
import org.towbar.report.page.Series;
import org.towbar.report.page.Svg;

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
    result.plots().forEach(plot -> page.heading(plot.title()).figure(draw(plot), caption(plot)));
    Sheet sheet = result.sheet();
    page.heading(sheet.title()).table(sheet.firstRows(MOST_ROWS));
    if (sheet.rows().size() > MOST_ROWS) {
      page.note(
          "The first " + MOST_ROWS + " rows of " + sheet.rows().size() + ". The CSV has all.");
    }
    return page.heading("Settings")
        .settings(scenario.settings(), SettingsShown.of(scenario.settings()));
  }

  private static String caption(Plot plot) {
    return plot instanceof Plot.Bins bins
        ? bins.marks().stream()
            .map(mark -> mark.name() + ": " + Figures.tenths(mark.value()) + " s.")
            .collect(Collectors.joining(" "))
        : "";
  }

  private static Svg draw(Plot plot) {
    if (plot instanceof Plot.Ranking ranking) {
      return BarChart.rows(
          ranking.unit(), ranking.names(), List.of(new Series(ranking.title(), ranking.values())));
    }
    if (plot instanceof Plot.Bins bins) {
      double[] counts = bins.counts().stream().mapToDouble(Long::doubleValue).toArray();
      return Histogram.ofCounts(bins.xLabel(), "Replications", bins.from(), bins.width(), counts);
    }
    Plot.Lines lines = (Plot.Lines) plot;
    return LineChart.of(
        lines.xLabel(),
        lines.yLabel(),
        lines.lines().stream().map(StudyPage::line).toList(),
        lines.marks().stream().map(m -> new LineChart.Level(m.name(), m.value())).toList());
  }

  private static LineChart.Line line(Plot.Line line) {
    return new LineChart.Line(
        line.name(),
        line.dots().stream().map(d -> new LineChart.Dot(d.x(), d.y(), d.low(), d.high())).toList());
  }
}
