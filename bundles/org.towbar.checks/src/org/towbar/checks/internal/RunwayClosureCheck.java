package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;
import org.towbar.solver.Task;

/** Finds flights that are due on a closed runway, and airports with no runway open. */
@Component(service = Check.class)
public final class RunwayClosureCheck implements Check {
  private static final String CLOSED = "runway-closed";
  private static final String NONE_OPEN = "no-open-runway";

  @Override
  public List<Finding> inspect(Inspection inspection) {
    ClosedRunways closed = ClosedRunways.of(inspection);
    if (closed.isEmpty()) {
      return List.of();
    }
    Map<String, List<Flight>> byRunway = new LinkedHashMap<>();
    for (Flight flight : inspection.scenario().flights()) {
      closed
          .namedBy(flight)
          .ifPresent(name -> byRunway.computeIfAbsent(name, key -> new ArrayList<>()).add(flight));
    }
    ToLongFunction<Flight> dueMs = dueOnRunwayMs(inspection);
    List<Finding> findings = new ArrayList<>();
    if (closed.runways().stream().allMatch(closed::isNeverOpen)) {
      findings.add(noneEverOpen(closed));
    } else {
      noneOpenThen(closed, inspection.scenario(), dueMs).ifPresent(findings::add);
    }
    byRunway.forEach(
        (runway, flights) -> {
          if (closed.isNeverOpen(runway)) {
            findings.add(neverOpen(closed, runway, flights));
          } else {
            findings.addAll(closedThen(closed, runway, flights, dueMs));
          }
        });
    return findings;
  }

  /** A departure is due once it has pushed back and taxied unimpeded, if it has a route. */
  private static ToLongFunction<Flight> dueOnRunwayMs(Inspection inspection) {
    Map<String, Long> takeOffsMs = new HashMap<>();
    for (Task task : Routing.of(inspection).problem().map(one -> one.tasks()).orElse(List.of())) {
      if (task.type() == FlightType.DEPARTURE) {
        takeOffsMs.put(task.id(), task.idealEndMs());
      }
    }
    return flight -> takeOffsMs.getOrDefault(flight.id(), flight.timeMs());
  }

  private static Finding noneEverOpen(ClosedRunways closed) {
    List<String> runways = closed.runways();
    String fault =
        "No runway is ever open: %s %s closed"
            .formatted(Wording.list(runways), runways.size() == 1 ? "is" : "are");
    return closed.locate(
        runways.stream().allMatch(closed::isBarred)
            ? Finding.error(NONE_OPEN, fault)
            : Finding.warning(NONE_OPEN, fault + ". " + ClosedRunways.IGNORED),
        runways);
  }

  /** Flights that name a runway, or that the runway use gives one, have findings of their own. */
  private static Optional<Finding> noneOpenThen(
      ClosedRunways closed, Scenario scenario, ToLongFunction<Flight> dueMs) {
    RunwayUse use = scenario.operations().runwayUse();
    List<String> runways = closed.runways();
    List<Flight> flights =
        scenario.flights().stream()
            .filter(one -> one.needsRunway() && use.ends(one.type(), one.timeMs()).isEmpty())
            .filter(
                one ->
                    runways.stream().allMatch(way -> closed.isClosed(way, dueMs.applyAsLong(one))))
            .toList();
    if (flights.isEmpty()) {
      return Optional.empty();
    }
    String message =
        "No runway is open at the time of %s. %s"
            .formatted(
                Wording.flights(flights),
                runways.stream().anyMatch(closed::isWaitedFor)
                    ? "Flights wait until one opens"
                    : ClosedRunways.IGNORED);
    return Optional.of(closed.locate(about(Finding.warning(NONE_OPEN, message), flights), runways));
  }

  private static Finding neverOpen(ClosedRunways closed, String runway, List<Flight> flights) {
    String fault =
        "Runway %s is never open, but is named by %s".formatted(runway, Wording.flights(flights));
    Finding finding =
        closed.isBarred(runway)
            ? Finding.error(CLOSED, fault)
            : Finding.warning(CLOSED, fault + ". " + ClosedRunways.IGNORED);
    return closed.locate(about(finding, flights), List.of(runway));
  }

  /** One finding for each closure that has flights in it. */
  private static List<Finding> closedThen(
      ClosedRunways closed, String runway, List<Flight> flights, ToLongFunction<Flight> dueMs) {
    Map<TimeSpan, List<Flight>> byClosure = new LinkedHashMap<>();
    for (Flight flight : flights) {
      closed
          .closureAt(runway, dueMs.applyAsLong(flight))
          .ifPresent(span -> byClosure.computeIfAbsent(span, key -> new ArrayList<>()).add(flight));
    }
    List<Finding> findings = new ArrayList<>();
    byClosure.forEach(
        (span, due) -> {
          String message =
              "Runway %s is closed from %s, when %s would use it. %s"
                  .formatted(
                      runway,
                      Wording.span(span),
                      Wording.flights(due),
                      closed.isWaitedFor(runway)
                          ? "Flights wait until it opens, or take another runway in use"
                          : ClosedRunways.IGNORED);
          findings.add(
              closed.locate(about(Finding.warning(CLOSED, message), due), List.of(runway)));
        });
    return findings;
  }

  private static Finding about(Finding finding, List<Flight> flights) {
    return finding.about(flights.stream().map(Subject::of).toList());
  }
}
