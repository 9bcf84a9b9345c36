package org.towbar.checks.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Layout;

/** Finds edges with no length, which are nearly always two nodes that should be one. */
@Component
public final class ZeroLengthCheck implements Check {
  private static final double SHORTEST_METRES = 0.01;

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Layout layout = inspection.layout();
    return layout.edges().stream()
        .filter(edge -> layout.lengthMetres(edge) < SHORTEST_METRES)
        .map(
            edge ->
                Finding.warning(
                        "zero-length", Wording.sentence(Wording.edge(edge)) + " has no length")
                    .about(List.of(Subject.of(edge)))
                    .at(layout.node(edge.from()).position()))
        .toList();
  }
}
