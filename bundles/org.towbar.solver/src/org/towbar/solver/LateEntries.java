package org.towbar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.model.Warning;

/**
 * Warns where departures had to enter their runway well beyond its threshold. That shortens their
 * taxi, so closing a taxiway could otherwise pass for a gain.
 */
final class LateEntries {
  private static final double LARGEST_SHARE_LOST = 0.25;

  private record Entry(String end, int vertex) {}

  private LateEntries() {}

  static List<Warning> find(Scenario scenario, Problem problem) {
    Map<String, String> endByFlight = new HashMap<>();
    for (Flight flight : scenario.flights()) {
      if (flight.destination().kind() == Place.Kind.RUNWAY) {
        endByFlight.put(flight.id(), flight.destination().reference());
      }
    }
    Map<Entry, Integer> counts = new LinkedHashMap<>();
    for (Task task : problem.tasks()) {
      if (task.takesOff() && endByFlight.containsKey(task.id())) {
        counts.merge(new Entry(endByFlight.get(task.id()), task.destination()), 1, Integer::sum);
      }
    }
    Layout layout = problem.airfield().layout();
    List<Warning> warnings = new ArrayList<>();
    counts.forEach(
        (entry, count) -> {
          RunwayEnd end = layout.places().runwayEnd(entry.end()).orElseThrow();
          Node node = layout.node(problem.network().vertex(entry.vertex()).id());
          double lostMetres = end.threshold().distanceTo(node.position());
          double lengthMetres =
              layout.places().runwaysAt(node.id()).stream()
                  .filter(runway -> runway.name().equals(end.runway()))
                  .mapToDouble(Runway::lengthMetres)
                  .sum();
          if (lostMetres > LARGEST_SHARE_LOST * lengthMetres
              && !RunwayEnd.normalise(node.entryFor()).equals(end.name())) {
            warnings.add(
                new Warning(
                    Warning.SHORT_RUNWAY,
                    "",
                    String.format(
                        Locale.ROOT,
                        "%s runway %s with only %,.0f m of its %,.0f m ahead, having no route to an earlier entry",
                        count == 1 ? "A departure enters" : count + " departures enter",
                        end.name(),
                        lengthMetres - lostMetres,
                        lengthMetres)));
          }
        });
    return warnings;
  }
}
