package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.Stays;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * Holds the stays against the stand rules. It gives one finding for each rule and set of stands.
 */
@Component
public final class StandRuleCheck implements Check {

  /** Whether any flight names the one before it, so that the stays need not be guessed. */
  static boolean hasLinks(Scenario scenario) {
    return scenario.flights().stream().anyMatch(flight -> !flight.details().previous().isEmpty());
  }

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Scenario scenario = inspection.scenario();
    boolean linked = hasLinks(scenario);
    boolean ruled = linked || !scenario.operations().standRules().byStand().isEmpty();
    Parking parking = new Parking(scenario.layout(), scenario.operations().standRules());
    long bufferMs = ruled ? scenario.settings().ms(StandSettings.BUFFER) : 0;
    Map<List<Object>, List<StandBreach>> alike = new LinkedHashMap<>();
    for (StandBreach breach : StandBreach.find(parking, stays(inspection), bufferMs)) {
      // The checks of size, and of unlinked flights on one stand, have the others.
      if (breach.kind() != StandBreach.Kind.SIZE
          && (linked || breach.kind() != StandBreach.Kind.TAKEN)) {
        List<Object> key =
            List.of(
                breach.kind(),
                breach.stays().stream().map(Stay::stand).collect(Collectors.toSet()));
        alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(breach);
      }
    }
    List<Finding> findings = new ArrayList<>(changesOfStand(scenario));
    alike.values().forEach(breaches -> findings.add(finding(breaches)));
    return findings;
  }

  private static List<Stay> stays(Inspection inspection) {
    Map<String, Long> blockMs = new HashMap<>();
    for (Task task : Routing.of(inspection).problem().map(Problem::tasks).orElse(List.of())) {
      blockMs.put(
          task.id(), task.type() == FlightType.ARRIVAL ? task.idealEndMs() : task.readyMs());
    }
    Scenario scenario = inspection.scenario();
    return Stays.of(
        scenario.layout(),
        scenario.flights(),
        scenario.settings(),
        flight -> blockMs.getOrDefault(flight.id(), flight.timeMs()));
  }

  private static Finding finding(List<StandBreach> breaches) {
    StandBreach first = breaches.get(0);
    String code =
        switch (first.kind()) {
          case SIZE -> "stand-too-small";
          case LIMIT -> "stand-limit";
          case CLOSED -> "stand-closed";
          case TAKEN -> "stand-conflict";
          case EXCLUDED -> "stand-excluded";
          case OVERLAP -> "wings-overlap";
          case BUFFER -> "stand-buffer";
        };
    String more = breaches.size() == 1 ? "" : "; and " + (breaches.size() - 1) + " more like it";
    List<Node> stands =
        first.stays().stream().flatMap(stay -> stay.stand().stream()).distinct().toList();
    return Finding.warning(code, first.message() + more)
        .about(stands.stream().map(Subject::of).toList())
        .about(
            breaches.stream()
                .flatMap(breach -> breach.stays().stream())
                .flatMap(stay -> stay.flights().stream())
                .map(Subject::of)
                .distinct()
                .toList())
        .at(stands.get(0).position());
  }

  private static List<Finding> changesOfStand(Scenario scenario) {
    Places places = scenario.layout().places();
    Map<String, Flight> byId = new HashMap<>();
    scenario.flights().forEach(flight -> byId.put(flight.id(), flight));
    List<Finding> findings = new ArrayList<>();
    for (Flight flight : scenario.flights()) {
      Flight before = byId.get(flight.details().previous());
      if (before == null || before.type() == FlightType.DEPARTURE) {
        continue;
      }
      Optional<Node> entered = places.node(before.destination());
      Optional<Node> left = places.node(flight.origin());
      if (entered.isPresent() && left.isPresent() && !entered.equals(left)) {
        findings.add(
            Finding.warning(
                    "missing-tow",
                    "Flight %s leaves from %s, but its aircraft came to %s as %s. Allocating stands adds the tow"
                        .formatted(
                            flight.id(), left.get().label(), entered.get().label(), before.id()))
                .about(List.of(Subject.of(flight), Subject.of(before)))
                .about(left.get()));
      }
    }
    return findings;
  }
}
