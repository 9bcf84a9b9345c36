package org.towbar.io.layouts.internal.cleanup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.layouts.internal.survey.MappedThreshold;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Polyline;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Threshold;

/** Marks each runway end that the source names, or whose threshold it displaces. */
final class ThresholdMarks {
  private static final double IN_LINE_METRES = 20;

  /** Less than this is only the difference between two drawings of one point. */
  private static final double LEAST_DISPLACED_METRES = 5;

  private ThresholdMarks() {}

  static Layout addTo(Layout layout, List<MappedThreshold> mapped) {
    Map<String, Threshold> marks = new HashMap<>();
    for (Runway runway : layout.places().runways()) {
      Node first = runway.nodes().get(0);
      Node last = runway.nodes().get(runway.nodes().size() - 1);
      Polyline axis = Polyline.of(first.position(), last.position());
      for (MappedThreshold one : mapped) {
        Polyline stretch = one.stretch();
        if (runway.ends().size() == 2 && liesOn(runway, axis, one)) {
          boolean atFirst =
              axis.metresTo(stretch.start().towards(stretch.end(), 0.5)) < axis.lengthMetres() / 2;
          Node node = atFirst ? first : last;
          double metres =
              Math.max(
                  node.position().distanceTo(stretch.start()),
                  node.position().distanceTo(stretch.end()));
          String end = names(runway, one) ? one.end() : runway.ends().get(atFirst ? 0 : 1).name();
          marks.merge(
              node.id(),
              new Threshold(end, metres < LEAST_DISPLACED_METRES ? 0 : Math.round(metres)),
              (known, other) -> known.displacedMetres() >= other.displacedMetres() ? known : other);
        }
      }
    }
    return layout.withGraph(
        layout.nodes().stream().map(node -> node.withThreshold(marks.get(node.id()))).toList(),
        layout.edges());
  }

  private static boolean liesOn(Runway runway, Polyline axis, MappedThreshold mapped) {
    return mapped.stretch().points().stream()
            .allMatch(point -> axis.distanceTo(point) <= IN_LINE_METRES)
        && (mapped.end().isEmpty() || mapped.stretch().lengthMetres() > 0 || names(runway, mapped));
  }

  private static boolean names(Runway runway, MappedThreshold mapped) {
    return runway.ends().stream()
        .anyMatch(end -> end.name().equals(RunwayEnd.normalise(mapped.end())));
  }
}
