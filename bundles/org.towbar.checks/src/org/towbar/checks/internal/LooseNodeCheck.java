package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.model.Edge;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Finds stands that no open edge leads to, and other nodes with no edge at all. */
@Component
public final class LooseNodeCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    List<Finding> findings = new ArrayList<>();
    for (Node node : inspection.layout().nodes()) {
      List<Edge> edges = inspection.layout().edgesAt(node.id());
      if (node.kind() == NodeKind.STAND && edges.stream().noneMatch(Edge::usable)) {
        String fault = edges.isEmpty() ? " is not joined to a taxiway" : " has no open lead-in";
        findings.add(Finding.error("loose-stand", "Stand " + node.label() + fault).about(node));
      } else if (edges.isEmpty() && node.kind() != NodeKind.RUNWAY) {
        findings.add(
            Finding.warning("loose-node", "Node " + node.label() + " has no edge").about(node));
      }
    }
    return findings;
  }
}
