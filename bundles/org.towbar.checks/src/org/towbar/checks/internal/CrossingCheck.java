package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Edge;
import org.towbar.model.Point;

/** Finds taxiways that cross with no junction, where aircraft could pass through each other. */
@Component
public final class CrossingCheck implements Check {
  /** The curves of one intersection cross many times, but are one thing to repair. */
  private static final double SAME_PLACE_METRES = 60;

  /** Beyond this the drawing is not of an airport, and more findings would help nobody. */
  private static final int MOST_PLACES = 1000;

  private record Crossing(Point position, Set<Edge> edges) {}

  @Override
  public List<Finding> inspect(Inspection inspection) {
    List<Crossing> crossings = new ArrayList<>();
    Segments.of(inspection)
        .forEachNearPair(
            (one, other) -> {
              if (crossings.size() < MOST_PLACES
                  && (one.edge().usable() || other.edge().usable())) {
                one.line()
                    .crossings(other.line())
                    .forEach(at -> near(at, crossings).addAll(List.of(one.edge(), other.edge())));
              }
            });
    return crossings.stream().map(CrossingCheck::finding).toList();
  }

  private static Set<Edge> near(Point position, List<Crossing> crossings) {
    for (Crossing known : crossings) {
      if (known.position().distanceTo(position) < SAME_PLACE_METRES) {
        return known.edges();
      }
    }
    Crossing crossing = new Crossing(position, new LinkedHashSet<>());
    crossings.add(crossing);
    return crossing.edges();
  }

  private static Finding finding(Crossing crossing) {
    String names = Wording.list(crossing.edges().stream().map(Wording::edge).toList());
    return Finding.warning("crossing", Wording.sentence(names) + " cross without a junction")
        .about(crossing.edges().stream().map(Subject::of).toList())
        .at(crossing.position());
  }
}
