package org.towbar.io.internal.json;

import java.io.IOException;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Place;

/** A scenario's flight, written and read. */
final class FlightJson {
  private static final String READY = "ready";
  private static final String AT_DESTINATION = "atDestination";

  private FlightJson() {}

  static void write(JsonWriter out, Flight flight) throws IOException {
    out.text("id", flight.id());
    out.keyword("type", flight.type());
    boolean ready = flight.timeKind() == Flight.TimeKind.READY;
    out.text(ready ? READY : AT_DESTINATION, Times.format(flight.timeMs()));
    out.object("from", flight.origin(), FlightJson::writePlace);
    out.object("to", flight.destination(), FlightJson::writePlace);
    out.optionalText("aircraft", flight.aircraft());
    out.optionalNumber("pushbackMs", flight.pushbackMs());
  }

  private static void writePlace(JsonWriter out, Place place) throws IOException {
    out.text(Keywords.of(place.kind()), place.reference());
  }

  static Flight read(JsonValue flight, Ids ids) {
    boolean ready = flight.find(AT_DESTINATION).isEmpty();
    if (!ready && flight.find(READY).isPresent()) {
      throw flight.fault("A flight has either \"ready\" or \"atDestination\", not both");
    }
    return new Flight(
        ids.add(flight),
        flight.get("type").keyword(FlightType.class),
        flight.get("from").as(FlightJson::place),
        flight.get("to").as(FlightJson::place),
        Times.parse(flight.get(ready ? READY : AT_DESTINATION)),
        ready ? Flight.TimeKind.READY : Flight.TimeKind.AT_DESTINATION,
        flight.text("aircraft"),
        flight.orNull("pushbackMs", JsonValue::whole));
  }

  private static Place place(JsonValue place) {
    if (place.fields().size() != 1) {
      throw place.fault("\"" + place.name() + "\" must hold one of stand, runway or node");
    }
    JsonValue only = place.fields().get(0);
    return new Place(Keywords.parse(Place.Kind.class, only.name()), only.text());
  }
}
