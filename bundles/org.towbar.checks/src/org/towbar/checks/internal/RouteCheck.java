package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Place;

/** Finds flights that have no route under the scenario's settings, one finding for each reason. */
@Component
public final class RouteCheck implements Check {
  private static final String CODE = "no-route";

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Routing routing = Routing.of(inspection);
    Map<String, String> reasons = new HashMap<>();
    routing
        .problem()
        .ifPresent(problem -> problem.unrouted().forEach(u -> reasons.put(u.id(), u.reason())));
    Map<String, List<Flight>> byReason = new LinkedHashMap<>();
    for (Flight flight : inspection.scenario().flights()) {
      String reason = reasons.get(flight.id());
      if (reason != null) {
        byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(flight);
      }
    }
    List<Finding> findings = new ArrayList<>();
    routing.refusal().ifPresent(why -> findings.add(Finding.error(CODE, why)));
    byReason.forEach((why, flights) -> findings.add(finding(inspection.layout(), why, flights)));
    return findings;
  }

  private static Finding finding(Layout layout, String reason, List<Flight> flights) {
    Flight first = flights.get(0);
    Finding finding =
        Finding.error(CODE, Wording.sentence(Wording.flights(flights)) + ": " + reason)
            .about(flights.stream().map(Subject::of).toList());
    Place stand = first.type() == FlightType.ARRIVAL ? first.destination() : first.origin();
    return layout.places().node(stand).map(finding::about).orElse(finding);
  }
}
