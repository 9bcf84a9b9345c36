package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Place;

/** A scenario's flight, written and read. */
final class FlightJson {
  private FlightJson() {}

  private static String field(Flight.TimeKind kind) {
    return switch (kind) {
      case READY -> "ready";
      case AT_DESTINATION -> "atDestination";
      case LANDING -> "landing";
    };
  }

  static void write(JsonWriter out, Flight flight) throws IOException {
    out.text("id", flight.id());
    out.keyword("type", flight.type());
    out.text(field(flight.timeKind()), Times.format(flight.timeMs()));
    out.object("from", flight.origin(), FlightJson::writePlace);
    out.object("to", flight.destination(), FlightJson::writePlace);
    out.optionalText("aircraft", flight.aircraft());
    out.optionalNumber("pushbackMs", flight.pushbackMs());
    DetailsJson.write(out, flight.details());
  }

  private static void writePlace(JsonWriter out, Place place) throws IOException {
    out.text(Keywords.of(place.kind()), place.reference());
  }

  static Flight read(JsonValue flight, Ids ids) {
    Flight.TimeKind kind = timeKind(flight);
    return new Flight(
        ids.add(flight),
        flight.get("type").keyword(FlightType.class),
        flight.get("from").as(FlightJson::place),
        flight.get("to").as(FlightJson::place),
        Times.parse(flight.get(field(kind))),
        kind,
        flight.text("aircraft"),
        flight.orNull("pushbackMs", JsonValue::whole),
        DetailsJson.read(flight));
  }

  private static Flight.TimeKind timeKind(JsonValue flight) {
    List<Flight.TimeKind> given =
        Arrays.stream(Flight.TimeKind.values())
            .filter(kind -> flight.find(field(kind)).isPresent())
            .toList();
    if (given.size() > 1) {
      throw flight.fault(
          "A flight has either \"%s\" or \"%s\", not both"
              .formatted(field(given.get(0)), field(given.get(1))));
    }
    return given.isEmpty() ? Flight.TimeKind.READY : given.get(0);
  }

  private static Place place(JsonValue place) {
    if (place.fields().size() != 1) {
      throw place.fault("\"" + place.name() + "\" must hold one of stand, runway or node");
    }
    JsonValue only = place.fields().get(0);
    return new Place(Keywords.parse(Place.Kind.class, only.name()), only.text());
  }
}
