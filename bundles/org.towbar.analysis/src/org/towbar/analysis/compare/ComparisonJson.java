package org.towbar.analysis.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.towbar.analysis.Totals;
import org.towbar.analysis.table.Csv;
import org.towbar.model.Keywords;

/** The comparison for programs. */
final class ComparisonJson {
  private static final int VERSION = 1;

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private ComparisonJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(Comparison comparison) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new ComparisonJson(json).write(comparison);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Comparison comparison) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", "towbar-comparison");
    json.writeNumberField("version", VERSION);
    json.writeStringField("scenario", comparison.mainPlan().name());
    json.writeStringField("credit", comparison.mainPlan().credit());
    objects("variants", comparison.variants(), this::variant);
    objects("effects", comparison.effects(), this::effect);
    objects("flights", comparison.affected(), this::flight);
    objects(
        "unrouted",
        comparison.unrouted(),
        flight -> {
          json.writeStringField("id", flight.id());
          json.writeStringField("reason", flight.reason());
        });
    strings("notes", comparison.notes());
    json.writeEndObject();
  }

  private void variant(Variant variant) throws IOException {
    Totals totals = variant.totals();
    json.writeStringField("method", variant.method());
    json.writeStringField("pushback", Keywords.of(variant.plan().pushback()));
    json.writeNumberField("delayMs", totals.delayMs());
    json.writeNumberField("taxiTimeMs", totals.taxiMs());
    json.writeNumberField("flights", totals.flights());
    json.writeNumberField("delayedFlights", totals.delayedFlights());
    json.writeNumberField("worstDelayMs", totals.worstDelayMs());
    json.writeNumberField("fuelKg", Csv.rounded(totals.fuel().kg()));
    json.writeNumberField("co2Kg", Csv.rounded(totals.fuel().co2Kg()));
    json.writeObjectFieldStart("details");
    for (Map.Entry<String, String> detail : variant.plan().details().entrySet()) {
      json.writeStringField(detail.getKey(), detail.getValue());
    }
    json.writeEndObject();
  }

  private void effect(PushbackEffect effect) throws IOException {
    json.writeStringField("method", effect.method());
    json.writeNumberField("additionalDelayMs", effect.additionalDelayMs());
    json.writeNumberField("flightsDelayedMore", effect.flightsHit());
    json.writeNumberField("flightsDelayedLess", effect.difference().better());
    json.writeNumberField("flightsReordered", effect.flightsReordered());
    objects(
        "orderChanges",
        effect.orderChanges(),
        change -> {
          json.writeStringField("runway", change.runway());
          json.writeNumberField("timeMs", change.timeMs());
          strings("atStand", change.before());
          strings("blocking", change.after());
        });
  }

  private void flight(AffectedFlight flight) throws IOException {
    json.writeStringField("id", flight.id());
    json.writeStringField("type", Keywords.of(flight.type()));
    json.writeNumberField("readyMs", flight.readyMs());
    json.writeStringField("stand", flight.stand());
    objects(
        "delays",
        flight.delays().entrySet(),
        delays -> {
          json.writeStringField("method", delays.getKey());
          json.writeNumberField("atStandMs", delays.getValue().atStandMs());
          json.writeNumberField("blockingMs", delays.getValue().blockingMs());
        });
  }

  private <T> void objects(String name, Collection<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> items) throws IOException {
    json.writeFieldName(name);
    json.writeArray(items.toArray(String[]::new), 0, items.size());
  }
}
