package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;

/** Finds each aircraft type that is not known, and is therefore taken as medium. */
@Component
public final class AircraftTypeCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Map<String, List<Flight>> byType =
        inspection.scenario().flights().stream()
            .collect(Collectors.groupingBy(Flight::aircraft, TreeMap::new, Collectors.toList()));
    List<Finding> findings = new ArrayList<>();
    byType.forEach(
        (type, flights) -> {
          if (!type.isBlank() && AircraftType.find(type).isEmpty()) {
            String message =
                "Aircraft type %s, of %s, is unknown and taken as medium"
                    .formatted(type, Wording.flights(flights));
            findings.add(
                Finding.warning("unknown-aircraft", message)
                    .about(flights.stream().map(Subject::of).toList()));
          }
        });
    return findings;
  }
}
