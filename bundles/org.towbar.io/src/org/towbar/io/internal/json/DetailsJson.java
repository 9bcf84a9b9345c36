package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.AircraftType;
import org.towbar.model.FlightDetails;
import org.towbar.model.RecatClass;
import org.towbar.model.SizeClass;

/** The fields that a flight has alike in a scenario and in a plan. */
final class DetailsJson {

  private DetailsJson() {}

  static void write(JsonWriter out, FlightDetails details) throws IOException {
    out.optionalText("previous", details.previous());
    Long slotMs = details.slotMs();
    if (slotMs != null) {
      out.text("slot", Times.format(slotMs));
    }
    AircraftType own = details.ownType();
    if (own != null) {
      out.object("ownType", own, DetailsJson::writeType);
    }
    if (!details.attributes().isEmpty()) {
      out.object("attributes", details.attributes(), DetailsJson::writeTexts);
    }
  }

  static FlightDetails read(JsonValue flight) {
    return new FlightDetails(
        flight.text("previous"),
        flight.orNull("slot", Times::parse),
        flight.orNull("ownType", DetailsJson::readType),
        readTexts(flight, "attributes"));
  }

  static void writeTexts(JsonWriter out, Map<String, String> texts) throws IOException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      out.text(text.getKey(), text.getValue());
    }
  }

  static Map<String, String> readTexts(JsonValue parent, String field) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (JsonValue text : parent.find(field).map(JsonValue::fields).orElse(List.of())) {
      texts.put(text.name(), text.text());
    }
    return texts;
  }

  static void writeType(JsonWriter out, AircraftType type) throws IOException {
    out.text("code", type.code());
    out.keyword("wake", type.size());
    out.keyword("recat", type.recat());
    out.whole("engines", type.engines());
    out.number("idleKgPerSecond", type.idleKgPerSecond());
    out.number("spanMetres", type.spanMetres());
    out.number("lengthMetres", type.lengthMetres());
  }

  static AircraftType readType(JsonValue type) {
    return new AircraftType(
        type.get("code").text(),
        type.get("wake").keyword(SizeClass.class),
        (int) type.get("engines").whole(),
        type.get("idleKgPerSecond").number(),
        type.get("spanMetres").number(),
        type.get("lengthMetres").number(),
        type.get("recat").keyword(RecatClass.class));
  }
}
