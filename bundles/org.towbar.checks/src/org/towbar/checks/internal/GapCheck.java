package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;

/** Finds dead ends that stop just short of another taxiway, and so look joined but are not. */
@Component
public final class GapCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Layout layout = inspection.layout();
    Map<Node, Edge> gaps = new LinkedHashMap<>();
    Segments.of(inspection)
        .forEachNearPair(
            (one, other) -> {
              collect(layout, one.edge(), other, gaps);
              collect(layout, other.edge(), one, gaps);
            });
    List<Finding> findings = new ArrayList<>();
    gaps.forEach((end, missed) -> finding(layout, end, missed).ifPresent(findings::add));
    return findings;
  }

  private static void collect(
      Layout layout, Edge edge, Segments.Segment near, Map<Node, Edge> gaps) {
    for (String id : List.of(edge.from(), edge.to())) {
      Node end = layout.node(id);

      if (edge.usable()
          && layout.edgesAt(id).size() == 1
          && near.line().distanceTo(end.position()) < Segments.NEAR_METRES) {
        gaps.putIfAbsent(end, near.edge());
      }
    }
  }

  /** Two dead ends that face each other are one gap, which the first of them reports. */
  private static Optional<Finding> finding(Layout layout, Node end, Edge missed) {
    boolean reportedByOther =
        Stream.of(missed.from(), missed.to())
            .filter(id -> layout.edgesAt(id).size() == 1 && id.compareTo(end.id()) < 0)
            .anyMatch(
                id -> layout.node(id).position().distanceTo(end.position()) < Segments.NEAR_METRES);
    String message =
        "%s ends beside %s without joining it"
            .formatted(Wording.edge(layout.edgesAt(end.id()).get(0)), Wording.edge(missed));
    return reportedByOther
        ? Optional.empty()
        : Optional.of(
            Finding.warning("gap", Wording.sentence(message))
                .about(end)
                .about(List.of(Subject.of(missed))));
  }
}
