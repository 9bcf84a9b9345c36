package org.towbar.io.schedules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Flight;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;

/** Warns of the stands, runways and aircraft that a schedule names and Towbar does not know. */
final class FlightWarnings {
  private static final int MOST_NAMES_WITH_SUGGESTIONS = 100;

  private final Places places;
  private final PlaceFinder finder;
  private final Map<String, String> unknownStands = new HashMap<>();
  private final boolean sizeMatters;

  FlightWarnings(Scenario scenario) {
    places = scenario.layout().places();
    finder = new PlaceFinder(scenario.layout());
    sizeMatters =
        scenario.settings().follows(Rule.WAKE_SEPARATION)
            || scenario.settings().follows(Rule.WINGSPAN);
  }

  void check(Movement movement) {
    Flight flight = movement.flight();
    for (Place place : List.of(flight.origin(), flight.destination())) {
      if (place.isOpen()) {
        continue;
      }
      if (place.kind() == Place.Kind.STAND && places.stands(place.reference()).isEmpty()) {
        movement.warn(
            "unknown-place",
            "The schedule names stands that the layout lacks",
            withSuggestions(place.reference()));
      } else {
        places.fault(place).ifPresent(fault -> movement.warn("unknown-place", fault));
      }
    }
    if (flight.aircraft().isEmpty()) {
      if (sizeMatters) {
        movement.warn(
            "no-aircraft",
            "A flight with no aircraft type is taken as medium, which sets its separations and the stands and taxiways that it may use. If the file has the types, map them (--column aircraft=HEADING)");
      }
    } else if (!flight.hasKnownType()) {
      movement.warn(
          "unknown-aircraft",
          "An unknown aircraft type is taken as medium, until you add it (--aircraft-types)",
          flight.aircraft());
    }
  }

  private String withSuggestions(String stand) {
    if (!unknownStands.containsKey(stand) && unknownStands.size() < MOST_NAMES_WITH_SUGGESTIONS) {
      List<String> near = finder.nearMisses(stand);
      unknownStands.put(
          stand, near.isEmpty() ? stand : stand + " (" + String.join(" or ", near) + "?)");
    }
    return unknownStands.getOrDefault(stand, stand);
  }
}
