package org.towbar.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Scenario;
import org.towbar.model.Vertex;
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
    Set<String> namingAnEnd =
        scenario.flights().stream()
            .filter(flight -> flight.destination().kind() == Place.Kind.RUNWAY)
            .map(Flight::id)
            .collect(Collectors.toSet());
    Map<Entry, Integer> counts = new LinkedHashMap<>();
    for (Task task : problem.tasks()) {
      if (task.takesOff() && namingAnEnd.contains(task.id()) && !hasItsRun(problem, task)) {
        counts.merge(new Entry(task.runwayEnd(), task.destination()), 1, Integer::sum);
      }
    }
    Layout layout = problem.airfield().layout();
    List<Warning> warnings = new ArrayList<>();
    counts.forEach(
        (entry, count) -> {
          RunwayAxis axis = problem.airfield().axis(entry.end()).orElseThrow();
          Vertex node = problem.network().vertex(entry.vertex());
          double lostMetres = axis.start().distanceTo(node.position());
          double lengthMetres = axis.lengthMetres();
          if (lostMetres > LARGEST_SHARE_LOST * lengthMetres
              && !RunwayPlaces.isMarked(layout, node, axis, Node::entryFor)) {
            warnings.add(
                new Warning(
                    Warning.SHORT_RUNWAY,
                    "",
                    String.format(
                        Locale.ROOT,
                        "%s runway %s with only %,.0f m of its %,.0f m ahead, having no route to an earlier entry",
                        count == 1 ? "A departure enters" : count + " departures enter",
                        axis.end(),
                        lengthMetres - lostMetres,
                        lengthMetres)));
          }
        });
    return warnings;
  }

  /** Under the runway model a later entry is no fault, so long as it leaves the take-off run. */
  private static boolean hasItsRun(Problem problem, Task task) {
    return task.choosesRunwayPlace()
        && problem
                .airfield()
                .axis(task.runwayEnd())
                .orElseThrow()
                .metresAfter(problem.network().vertex(task.destination()).position())
            >= problem.settings().get(RunwaySettings.takeOffRun(task.aircraftType().size()));
  }
}
