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
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Places;

/** Finds each stand that is given aircraft with too wide a wingspan for it. */
@Component
public final class StandSizeCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Places places = inspection.layout().places();
    Parking parking =
        new Parking(inspection.layout(), inspection.scenario().operations().standRules());
    Map<Node, List<Flight>> tooLarge = new LinkedHashMap<>();
    for (Flight flight : inspection.scenario().flights()) {
      Stream.of(flight.origin(), flight.destination())
          .flatMap(place -> places.node(place).stream())
          .filter(stand -> !parking.fits(stand, flight.aircraftType()))
          .forEach(stand -> tooLarge.computeIfAbsent(stand, key -> new ArrayList<>()).add(flight));
    }
    List<Finding> findings = new ArrayList<>();
    tooLarge.forEach(
        (stand, flights) ->
            findings.add(
                Finding.warning(
                        "stand-too-small",
                        "Stand %s takes aircraft up to %s, and is too small for %s"
                            .formatted(
                                stand.label(), parking.sizeLimit(stand), Wording.flights(flights)))
                    .about(stand)
                    .about(flights.stream().map(Subject::of).toList())));
    return findings;
  }
}
