package org.towbar.ui.scenario.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towbar.drawing.chart.BarChart;
import org.towbar.io.schedules.Schedule;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.ui.results.chart.ChartCanvas;

/**
 * The account of an import beside a chart of its movements by hour, where a wrong reading shows.
 */
final class AccountPanel extends Composite {
  private static final int HOURS = 24;

  private final Text account;
  private final ChartCanvas chart;

  AccountPanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(12, 0).applyTo(this);
    account = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(account);
    chart = new ChartCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(chart);
  }

  void show(Schedule schedule) {
    account.setText(
        Stream.concat(
                schedule.account().lines().stream(),
                schedule.notes().stream().map(note -> "Warning: " + note.message()))
            .collect(Collectors.joining("\n")));
    chart.setChart(byHour(schedule.flights()));
  }

  void clear() {
    account.setText("");
    chart.setChart(null);
  }

  private static BarChart byHour(List<Flight> flights) {
    List<Integer> hours = IntStream.range(0, HOURS).boxed().toList();
    Map<FlightType, Map<Integer, Long>> counts =
        flights.stream()
            .collect(
                Collectors.groupingBy(
                    Flight::type,
                    TreeMap::new,
                    Collectors.groupingBy(
                        flight -> Clock.toDateTime(flight.timeMs()).getHour(),
                        Collectors.counting())));
    List<BarChart.Series> series = new ArrayList<>();
    counts.forEach(
        (type, byHour) ->
            series.add(
                BarChart.Series.of(
                    Keywords.of(type) + "s", hours, hour -> byHour.getOrDefault(hour, 0L))));
    long days =
        flights.stream()
            .map(flight -> Math.floorDiv(flight.timeMs(), Clock.DAY_MS))
            .distinct()
            .count();
    return new BarChart(
        "Movements by hour" + (days > 1 ? ", added up over " + Figures.count(days, "day") : ""),
        "Movements",
        hours.stream().map(String::valueOf).toList(),
        series,
        BarChart.Direction.STACKED);
  }
}
