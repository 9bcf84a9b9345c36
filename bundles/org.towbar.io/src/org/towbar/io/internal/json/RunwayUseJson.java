package org.towbar.io.internal.json;

import java.io.IOException;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;

/** The {@code runwayUse} object of a scenario or a plan. */
final class RunwayUseJson {

  private RunwayUseJson() {}

  static void write(JsonWriter out, RunwayUse use) throws IOException {
    out.objects("periods", use.periods(), RunwayUseJson::writePeriod);
    out.objects("dependences", use.corrections(), RunwayUseJson::writeDependence);
  }

  static RunwayUse read(JsonValue use) {
    return new RunwayUse(
        use.list("periods", RunwayUseJson::period),
        use.list("dependences", RunwayUseJson::dependence));
  }

  private static void writePeriod(JsonWriter out, RunwayPeriod period) throws IOException {
    out.text("from", Times.format(period.fromMs()));
    out.text("until", Times.format(period.untilMs()));
    out.texts("arrivals", period.arrivals());
    out.texts("departures", period.departures());
    if (period.departuresPerHour() > 0) {
      out.number("departuresPerHour", period.departuresPerHour());
    }
  }

  private static RunwayPeriod period(JsonValue period) {
    return new RunwayPeriod(
        Times.parse(period.get("from")),
        Times.parse(period.get("until")),
        period.list("arrivals", JsonValue::text),
        period.list("departures", JsonValue::text),
        period.find("departuresPerHour").map(JsonValue::number).orElse(0.0));
  }

  private static void writeDependence(JsonWriter out, RunwayDependence dependence)
      throws IOException {
    out.text("one", dependence.one());
    out.text("other", dependence.other());
    out.keyword("kind", dependence.kind());
  }

  private static RunwayDependence dependence(JsonValue dependence) {
    return new RunwayDependence(
        dependence.get("one").text(),
        dependence.get("other").text(),
        dependence.get("kind").keyword(RunwayDependence.Kind.class));
  }
}
