package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;

/** Finds each stand, runway or node that flights name, but that is unknown or ambiguous. */
@Component
public final class FlightPlaceCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Map<Place, List<Flight>> users = new LinkedHashMap<>();
    for (Flight flight : inspection.scenario().flights()) {
      Stream.of(flight.origin(), flight.destination())
          .filter(place -> !place.isOpen())
          .distinct()
          .forEach(place -> users.computeIfAbsent(place, key -> new ArrayList<>()).add(flight));
    }
    Places places = inspection.layout().places();
    List<Finding> findings = new ArrayList<>();
    users.forEach(
        (place, flights) ->
            places
                .fault(place)
                .ifPresent(why -> findings.add(finding(places, place, flights, why))));
    return findings;
  }

  private static Finding finding(Places places, Place place, List<Flight> flights, String why) {
    List<Node> meant =
        place.kind() == Place.Kind.STAND ? places.stands(place.reference()) : List.of();
    String code = meant.isEmpty() ? "unknown-" + Keywords.of(place.kind()) : "ambiguous-stand";
    Finding finding =
        Finding.error(code, Wording.sentence(Wording.flights(flights)) + ": " + why)
            .about(flights.stream().map(Subject::of).toList())
            .about(meant.stream().map(Subject::of).toList());
    return meant.isEmpty() ? finding : finding.at(meant.get(0).position());
  }
}
