package org.towbar.report.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.towbar.analysis.Moments;
import org.towbar.analysis.Totals;
import org.towbar.analysis.replay.Activity;
import org.towbar.drawing.Markup;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.report.NamedPlan;
import org.towbar.report.page.Resources;
import org.towbar.report.pictures.Hues;
import org.towbar.report.pictures.LayoutChanges;

/**
 * One HTML file that plays plans in a browser. It carries its maps and its traffic as compressed
 * JSON, which {@code replay.js} reads, and it needs no network.
 */
public final class ReplayPage {
  /** What the name of a replay's file ends in, without the dot before it. */
  public static final String EXTENSION = "replay.html";

  /** Every second is sampled, so a plan with one flight in the wrong year would never finish. */
  private static final int MOST_DAYS = 400;

  private ReplayPage() {}

  /**
   * The first two plans start side by side, and any others can be chosen. The stream is left open.
   */
  public static void write(List<NamedPlan> plans, OutputStream out) throws IOException {
    for (NamedPlan each : plans) {
      Moments span = Moments.of(each.plan());
      if (span.lastMs() - span.firstMs() > MOST_DAYS * Clock.DAY_MS) {
        throw new IOException(
            "A replay covers at most "
                + MOST_DAYS
                + " days, but the flights run from "
                + span.period());
      }
    }
    Map<String, String> parts =
        Map.of(
            "title", Markup.escape(plans.get(0).plan().name()),
            "credit", Markup.escape(NamedPlan.credits(plans)),
            "ground", Ink.GROUND.in(Palette.LIGHT).toString(),
            "style", Resources.text(ReplayPage.class, "replay.css"),
            "script",
                Resources.text(ReplayPage.class, "pane.js")
                    + Resources.text(ReplayPage.class, "replay.js"),
            "data", data(plans));
    String html =
        Pattern.compile("\\{\\{(\\w+)}}")
            .matcher(Resources.text(ReplayPage.class, "replay.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
    out.write(html.getBytes(StandardCharsets.UTF_8));
  }

  private static String data(List<NamedPlan> plans) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(new GZIPOutputStream(packed))) {
      json.writeStartObject();
      writeSymbols(json);
      List<Layout> layouts = plans.stream().map(each -> each.plan().layout()).distinct().toList();
      json.writeArrayFieldStart("maps");
      for (Layout layout : layouts) {
        MapJson.write(json, layout, new LayoutChanges(layouts.get(0), layout));
      }
      json.writeEndArray();
      json.writeArrayFieldStart("plans");
      for (NamedPlan each : plans) {
        writePlan(json, each, plans, layouts.indexOf(each.plan().layout()));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static void writeSymbols(JsonGenerator json) throws IOException {
    double[] shape = MapPen.aircraftShape();
    json.writeFieldName("aircraft");
    json.writeArray(shape, 0, shape.length);
    json.writeArrayFieldStart("activities");
    for (Activity activity : Activity.values()) {
      json.writeStartObject();
      json.writeStringField("label", activity.label());
      json.writeStringField("colour", Hues.of(activity).in(Palette.LIGHT).toString());
      json.writeBooleanField("delay", activity == Activity.HOLD || activity == Activity.WAIT);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writePlan(JsonGenerator json, NamedPlan named, List<NamedPlan> all, int map)
      throws IOException {
    Plan baseline = all.get(0).plan();
    Totals totals = named.analysis().totals();
    int flights = Math.max(1, totals.flights());
    Point offset = LayoutChanges.offset(named.plan().layout(), baseline.layout());
    json.writeStartObject();
    json.writeStringField("name", all.size() == 1 ? named.name() : named.title());
    json.writeStringField(
        "totals",
        "%s · mean taxi time %s · mean delay %s · fuel %s"
            .formatted(
                Figures.count(totals.flights(), "flight"),
                Figures.duration(totals.taxiMs() / flights),
                Figures.duration(totals.delayMs() / flights),
                Figures.mass(totals.fuel().kg())));
    json.writeNumberField("map", map);
    json.writeNumberField("east", offset.x());
    json.writeNumberField("north", offset.y());
    json.writeNumberField("secondsLater", daysApart(named.plan(), baseline) * Clock.DAY_MS / 1000);
    new TrafficJson(named.analysis()).write(json);
    json.writeEndObject();
  }

  /** Plans of different dates are played at the same time of day. */
  private static long daysApart(Plan plan, Plan baseline) {
    return Math.round(
        (double) (Moments.of(baseline).firstMs() - Moments.of(plan).firstMs()) / Clock.DAY_MS);
  }
}
