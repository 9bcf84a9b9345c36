package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Runway;

/** Finds runways that no aircraft can get to, and layouts that have no runway. */
@Component
public final class RunwayCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Layout layout = inspection.layout();
    if (layout.places().runways().isEmpty() && !layout.nodes().isEmpty()) {
      return List.of(Finding.error("no-runway", "The layout has no runway"));
    }
    Pieces pieces = Pieces.of(inspection);
    boolean hasStands = !layout.stands().isEmpty();
    List<Finding> findings = new ArrayList<>();
    for (Runway runway : layout.places().runways()) {
      List<Node> connections = runway.ends().get(0).connections();
      if (connections.isEmpty()) {
        findings.add(finding(runway, "has no connection to an open taxiway"));
      } else if (hasStands
          && connections.stream().allMatch(node -> pieces.holding(node).stands().isEmpty())) {
        findings.add(finding(runway, "has no connection that leads to a stand"));
      }
    }
    return findings;
  }

  private static Finding finding(Runway runway, String fault) {
    List<Node> nodes = runway.nodes();
    return Finding.error("runway-unconnected", "Runway " + runway.name() + " " + fault)
        .about(nodes.stream().map(Subject::of).toList())
        .at(nodes.get(0).position().towards(nodes.get(nodes.size() - 1).position(), 0.5));
  }
}
