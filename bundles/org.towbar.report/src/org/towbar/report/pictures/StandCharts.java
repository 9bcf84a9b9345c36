package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.towbar.drawing.Hue;
import org.towbar.drawing.chart.GanttChart;
import org.towbar.drawing.chart.LineChart;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Stay;
import org.towbar.model.WingspanCode;
import org.towbar.stands.planning.StandDemand;

/** How stays are drawn, in the window and in reports alike. */
public final class StandCharts {

  /** What the hue of a stay's bar means. */
  public static final Map<Hue, String> LEGEND =
      Map.of(
          Hue.BLUE, "Code C or smaller",
          Hue.GREEN, "Code D or larger",
          Hue.GREY, "Between tows",
          Hue.VERMILION, "No stand, or breaks a rule");

  private StandCharts() {}

  public static Hue hue(Stay stay, boolean atFault) {
    if (atFault || stay.stand().isEmpty()) {
      return Hue.VERMILION;
    }
    if (stay.flights().stream().allMatch(flight -> flight.type() == FlightType.TOW)) {
      return Hue.GREY;
    }
    return WingspanCode.C.admits(stay.aircraft().wingspanCode()) ? Hue.BLUE : Hue.GREEN;
  }

  /** The flights, the type and the times, on one line. */
  public static String describe(Stay stay) {
    return "%s, %s, %s to %s"
        .formatted(
            stay.label(),
            stay.aircraft().code(),
            stay.inbound().isEmpty()
                ? "no arrival, from " + Clock.hourAndMinute(stay.fromMs())
                : Clock.hourAndMinute(stay.fromMs()),
            Clock.hourAndMinute(stay.untilMs())
                + (stay.outbound().isEmpty() ? ", no departure" : ""));
  }

  public static GanttChart.Bar bar(Stay stay, boolean atFault) {
    return new GanttChart.Bar(
        stay.fromMs(),
        stay.untilMs(),
        hue(stay, atFault),
        false,
        stay.label(),
        () -> describe(stay));
  }

  /** A line of steps for all aircraft, and one for each size. */
  public static LineChart demand(StandDemand demand) {
    List<LineChart.Series> series = new ArrayList<>();
    series.add(steps("All", demand, StandDemand.Hour::all));
    demand
        .codes()
        .forEach(code -> series.add(steps("Code " + code, demand, hour -> hour.of(code))));
    return new LineChart("Stands needed", LineChart.CLOCK, "Stands", series, List.of());
  }

  private static LineChart.Series steps(
      String name, StandDemand demand, ToIntFunction<StandDemand.Hour> count) {
    return new LineChart.Series(
        name,
        demand.hours().stream()
            .map(hour -> LineChart.Sample.of(hour.fromMs(), count.applyAsInt(hour)))
            .toList(),
        LineChart.Style.STEPS);
  }

  /** Shares out stays, given in order of their start, among as few lanes as keep them apart. */
  public static List<List<Stay>> lanes(List<Stay> stays) {
    List<List<Stay>> lanes = new ArrayList<>();
    for (Stay stay : stays) {
      List<Stay> free =
          lanes.stream()
              .filter(lane -> lane.get(lane.size() - 1).untilMs() <= stay.fromMs())
              .findFirst()
              .orElseGet(ArrayList::new);
      if (free.isEmpty()) {
        lanes.add(free);
      }
      free.add(stay);
    }
    return lanes;
  }
}
