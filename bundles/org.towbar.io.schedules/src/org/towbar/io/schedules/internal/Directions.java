package org.towbar.io.schedules.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.FlightType;

/** The words for arriving, departing and being towed. */
final class Directions {
  private static final Map<String, FlightType> WORDS = new HashMap<>();

  static {
    add(
        FlightType.ARRIVAL,
        "a arr arrival arrivals arrive arriving in inbound i landing ldg ankunft arrivee llegada ankomst");
    add(
        FlightType.DEPARTURE,
        "d dep dept departure departures depart departing out outbound o takeoff abflug salida avgang");
    add(FlightType.TOW, "t tow tows towing towed reposition repositioning schlepp");
  }

  private Directions() {}

  private static void add(FlightType type, String words) {
    for (String word : words.split(" ")) {
      WORDS.put(word, type);
    }
  }

  static Optional<FlightType> find(String cell) {
    return Optional.ofNullable(WORDS.get(Cells.key(cell)));
  }
}
