package org.towbar.report.pictures;

import java.util.List;
import java.util.function.ToIntFunction;
import org.towbar.analysis.traffic.RunwayLoad;
import org.towbar.analysis.traffic.RunwayLoad.Reading;
import org.towbar.drawing.chart.LineChart;
import org.towbar.model.Plan;
import org.towbar.model.Stays;
import org.towbar.stands.planning.StandDemand;

/** The charts of a plan's traffic over time, for the window and the report alike. */
public final class TrafficCharts {
  private TrafficCharts() {}

  public static LineChart throughput(RunwayLoad load) {
    return new LineChart(
        "Runway " + load.runway() + ": demand and throughput",
        LineChart.CLOCK,
        "Movements in the hour before",
        List.of(
            series("Demand", load, Reading::demand),
            series("Throughput", load, Reading::throughput)),
        List.of());
  }

  public static LineChart queue(RunwayLoad load) {
    return new LineChart(
        "Runway " + load.runway() + ": departures waiting",
        LineChart.CLOCK,
        "Aircraft",
        List.of(
            series("With those held on stands", load, Reading::overdue),
            series("Queueing on the taxiways", load, Reading::queue)),
        List.of());
  }

  private static LineChart.Series series(
      String name, RunwayLoad load, ToIntFunction<Reading> figure) {
    return new LineChart.Series(
        name,
        load.readings().stream()
            .map(reading -> LineChart.Sample.of(reading.atMs(), figure.applyAsInt(reading)))
            .toList(),
        LineChart.Style.STEPS);
  }

  /** The most stands that are taken at once in each hour, at the plan's own times. */
  public static LineChart standsInUse(Plan plan) {
    LineChart demand = StandCharts.demand(StandDemand.of(Stays.planned(plan), 0));
    return new LineChart(
        "Stands in use, of " + plan.layout().stands().size(),
        demand.xLabel(),
        demand.yLabel(),
        demand.series(),
        List.of());
  }
}
