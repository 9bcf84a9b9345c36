package org.towbar.report.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Fuel;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Totals;
import org.towbar.analysis.table.Csv;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Setting;
import org.towbar.model.Warning;
import org.towbar.report.SettingsShown;
import org.towbar.report.internal.export.Sheet.Heading;
import org.towbar.report.internal.export.Sheet.Time;

/** What the spreadsheets of a plan hold. */
final class Sheets {
  private record Column<T>(Heading heading, Function<T, Object> cell) {}

  private final Analysis analysis;
  private final Plan plan;

  Sheets(Plan plan) {
    this.plan = plan;
    analysis = Analysis.of(plan);
  }

  /** A row for each flight; those without a route come last, with only their reason. */
  Sheet flights() {
    List<Column<FlightDelay>> columns =
        List.of(
            planned("flight", "Flight", 11, PlannedFlight::id),
            planned("type", "Type", 11, flight -> Keywords.of(flight.type())),
            planned("aircraft", "Aircraft", 10, PlannedFlight::aircraft),
            planned("stand", "Stand", 9, flight -> Movements.stand(plan, flight)),
            planned("runway", "Runway", 10, PlannedFlight::runway),
            planned("ready", "Ready", 19, flight -> new Time(flight.readyMs())),
            planned(
                "tsat",
                "Start-up (TSAT)",
                19,
                flight ->
                    flight.type() == FlightType.ARRIVAL
                        ? ""
                        : new Time(Movements.startUpMs(plan, flight))),
            planned(
                "at_destination",
                "At runway or stand",
                21,
                flight -> new Time(flight.trajectory().endMs())),
            seconds("pushback", "Pushback", delay -> delay.flight().pushbackMs()),
            seconds("minimum", "Minimum", delay -> delay.flight().minimumMs()),
            seconds("taxi_time", "Taxi time", delay -> delay.flight().totalMs()),
            seconds("delay", "Delay", FlightDelay::delayMs),
            seconds("hold", "Hold", delay -> delay.parts().holdMs()),
            seconds("wait", "Waiting", delay -> delay.parts().waitMs()),
            seconds("detour", "Detour", delay -> delay.parts().detourMs()),
            column(
                "cause",
                "Main cause",
                23,
                delay -> delay.mainCause().map(cause -> cause.reason().label()).orElse("")),
            column(
                "caused_by",
                "Caused by",
                12,
                delay -> delay.mainCause().map(this::blocker).orElse("")),
            planned("fuel_kg", "Fuel, kg", 10, flight -> Csv.rounded(Fuel.of(plan, flight).kg())),
            planned("co2_kg", "CO2, kg", 10, flight -> Csv.rounded(Fuel.of(plan, flight).co2Kg())),
            column(
                "explanation",
                "Explanation",
                80,
                delay -> delay.delayMs() == 0 ? "" : analysis.sentence(delay.index())),
            column(
                "warnings",
                "Warnings",
                60,
                delay ->
                    analysis.warnings(delay.index()).stream()
                        .map(Warning::message)
                        .collect(Collectors.joining(". "))),
            planned("runway_end", "Runway end", 12, PlannedFlight::runwayEnd),
            planned(
                "landing",
                "Landing",
                19,
                flight ->
                    flight.landingMs().isPresent() ? new Time(flight.landingMs().getAsLong()) : ""),
            planned(
                "airborne_s",
                "Wait in the air, s",
                17,
                flight ->
                    flight.landingMs().isPresent()
                        ? Csv.seconds(Movements.airborneMs(flight))
                        : ""),
            planned("slot", "Slot (CTOT)", 19, Sheets::slot));
    int warnings =
        columns.stream().map(column -> column.heading().key()).toList().indexOf("warnings");
    Sheet routed = sheet("Flights", columns, analysis.flights().stream());
    Stream<List<Object>> unrouted =
        plan.unrouted().stream()
            .map(
                flight -> {
                  List<Object> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
                  row.set(0, flight.id());
                  row.set(warnings, "No route: " + flight.reason());
                  return row;
                });
    return new Sheet(routed.name(), routed.headings(), Stream.concat(routed.rows(), unrouted));
  }

  private static Object slot(PlannedFlight flight) {
    Long slotMs = flight.details().slotMs();
    return slotMs == null ? "" : new Time(slotMs);
  }

  /** A row for each stretch of delay. */
  Sheet causes() {
    List<Column<Cause>> columns =
        List.of(
            column("flight", "Flight", 11, cause -> plan.flights().get(cause.flight()).id()),
            column("from", "From", 19, cause -> new Time(cause.atMs())),
            seconds("delay", "Delay", Cause::ms),
            column("part", "Part", 21, cause -> cause.part().label()),
            column("cause", "Cause", 23, cause -> cause.reason().label()),
            column("caused_by", "Caused by", 12, this::blocker),
            column(
                "knock_on",
                "Knock-on",
                11,
                cause -> analysis.upstream(cause).isPresent() ? "yes" : "no"),
            column(
                "place",
                "Where it lost the time",
                36,
                cause -> analysis.places().link(cause.link())),
            column(
                "blocked",
                "Where its way was blocked",
                36,
                cause -> analysis.places().link(cause.blockedLink())));
    return sheet(
        "Causes", columns, analysis.flights().stream().flatMap(flight -> flight.causes().stream()));
  }

  /** The scenario, its credit, the totals and the settings. */
  Sheet about() {
    Totals totals = analysis.totals();
    List<List<Object>> rows =
        new ArrayList<>(
            List.of(
                List.of("Scenario", plan.name()),
                List.of("Data", plan.credit()),
                List.of("Flights routed", totals.flights()),
                List.of("Flights without a route", plan.unrouted().size()),
                List.of("Total delay, s", Csv.seconds(totals.delayMs())),
                List.of("Total taxi time, s", Csv.seconds(totals.taxiMs())),
                List.of("Fuel, kg", Csv.rounded(totals.fuel().kg())),
                List.of("CO2, kg", Csv.rounded(totals.fuel().co2Kg())),
                List.of(
                    "Fuel saved by holding on the stand, kg",
                    Csv.rounded(totals.fuel().savedKg()))));
    plan.warnings().stream()
        .filter(warning -> warning.flightId().isEmpty())
        .forEach(warning -> rows.add(List.of("Warning", warning.message())));
    for (Setting<?> setting : SettingsShown.of(plan)) {
      Object value =
          plan.settings().get(setting) instanceof Double number
              ? number
              : plan.settings().text(setting);
      rows.add(List.of(setting.group() + ": " + setting.label(), value));
    }
    return new Sheet(
        "About",
        List.of(new Heading("item", "Item", 48), new Heading("value", "Value", 28)),
        rows.stream());
  }

  private String blocker(Cause cause) {
    return cause.hasBlocker() ? plan.flights().get(cause.blocker()).id() : "";
  }

  private static <T> Sheet sheet(String name, List<Column<T>> columns, Stream<T> items) {
    return new Sheet(
        name,
        columns.stream().map(Column::heading).toList(),
        items.map(item -> columns.stream().map(column -> column.cell().apply(item)).toList()));
  }

  private static <T> Column<T> column(
      String key, String title, int width, Function<T, Object> cell) {
    return new Column<>(new Heading(key, title, width), cell);
  }

  private static Column<FlightDelay> planned(
      String key, String title, int width, Function<PlannedFlight, Object> cell) {
    return column(key, title, width, delay -> cell.apply(delay.flight()));
  }

  private static <T> Column<T> seconds(String key, String title, ToLongFunction<T> ms) {
    return column(key + "_s", title + ", s", 13, item -> Csv.seconds(ms.applyAsLong(item)));
  }
}
