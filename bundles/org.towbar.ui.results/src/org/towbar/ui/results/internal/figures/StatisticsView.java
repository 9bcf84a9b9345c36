package org.towbar.ui.results.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.Statistics;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Clock;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.report.pictures.PlanCharts;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.Pages;
import org.towbar.ui.results.internal.Pane;
import org.towbar.ui.views.ResultView;
import org.towbar.ui.views.ViewSite;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.WhenShown;

/**
 * Mean, 95th percentile and worst delay. It reaches the window by the same API as a plug-in's view.
 */
@Component
public final class StatisticsView implements ResultView {
  private record Row(String name, Statistics figures) {}

  private record Group(DataTable<Row> table, ChartCanvas chart, String title) {
    static Group on(SashForm sides, String group, String title) {
      DataTable<Row> table =
          new DataTable<>(
              sides,
              List.of(
                  Column.text(group, 90, Row::name),
                  Columns.whole("Flights", row -> row.figures().flights()),
                  Columns.whole("Delayed", row -> row.figures().delayedFlights()),
                  Columns.seconds("Mean, s", row -> row.figures().meanMs()),
                  Columns.seconds("95%, s", row -> row.figures().p95Ms()),
                  Columns.seconds("Worst, s", row -> row.figures().worstMs()),
                  Columns.filler()));
      Group page = new Group(table, new ChartCanvas(sides), title);
      sides.setWeights(45, 55);
      return page;
    }

    void show(List<Row> rows) {
      table.setRows(rows);
      chart.setChart(
          new BarChart(
              title,
              "Delay, s",
              rows.stream().map(Row::name).toList(),
              List.of(
                  BarChart.Series.ofSeconds("Mean", rows, row -> row.figures().meanMs()),
                  BarChart.Series.ofSeconds("95th percentile", rows, row -> row.figures().p95Ms()),
                  BarChart.Series.ofSeconds("Worst", rows, row -> row.figures().worstMs())),
              BarChart.Direction.VERTICAL));
    }
  }

  @Override
  public String title() {
    return "Statistics";
  }

  @Override
  public String iconUri() {
    return "platform:/plugin/org.towbar.ui.results/icons/statistics.svg";
  }

  @Override
  public void create(Composite parent, ViewSite site) {
    Pane pane = new Pane(parent, command -> site.solve(), "Solve", "solve");
    Pages pages = new Pages(pane.content());
    Group hours =
        Group.on(
            pages.add(
                "By hour", "By the hour in which a flight is ready, all days taken together."),
            "Hour",
            "Delay by hour");
    Group types =
        Group.on(
            pages.add("By type", "Flights with no delay count towards every figure."),
            "Type",
            "Delay by type of movement");
    ChartCanvas spread =
        new ChartCanvas(
            pages.add("Spread", "How the delay is shared among the flights that have any."));
    TrafficPages traffic = new TrafficPages(pages);
    Runnable frame =
        () ->
            site.plan()
                .ifPresentOrElse(
                    plan -> {
                      if (plan.flights().isEmpty()) {
                        pane.showNotice("This plan has no routed flights.");
                      } else {
                        pane.showContent(site.isStale());
                      }
                    },
                    () ->
                        pane.showNotice(
                            "No plan yet. <a href=\"solve\">Solve</a> the scenario (F5)."));
    site.onStaleChanged(frame);
    site.onPlanChanged(
        new WhenShown(
            pane,
            () ->
                site.plan()
                    .ifPresent(
                        plan -> {
                          show(plan, hours, types, spread);
                          traffic.show(plan);
                        })));
  }

  private static void show(Plan plan, Group hours, Group types, ChartCanvas spread) {
    hours.show(
        rows(Statistics.byHourOfDay(plan), hour -> Clock.hourAndMinute(hour * Statistics.HOUR_MS)));
    Statistics all = Statistics.of(plan.flights());
    List<Row> byType = rows(Statistics.byType(plan), Keywords::of);
    byType.add(new Row("all", all));
    types.show(byType);
    spread.setChart(PlanCharts.spread(plan));
  }

  private static <K> List<Row> rows(Map<K, Statistics> groups, Function<K, String> name) {
    List<Row> rows = new ArrayList<>();
    groups.forEach((key, figures) -> rows.add(new Row(name.apply(key), figures)));
    return rows;
  }
}
