package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.model.Node;

/** Finds stands that are joined to a runway, yet cannot reach one or be reached from one. */
@Component
public final class StandReachCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Reach reach = Reach.of(inspection);
    Pieces pieces = Pieces.of(inspection);
    List<Finding> findings = new ArrayList<>();
    for (Node stand : inspection.layout().stands()) {
      // The stands of an island are named in its one finding.
      if (reach.isRoutable(stand) || !pieces.touchesRunway(pieces.holding(stand))) {
        continue;
      }
      String fault;
      if (reach.canLeave(stand)) {
        fault = "cannot be reached from a runway";
      } else if (reach.canBeReached(stand)) {
        fault = "cannot reach a runway";
      } else {
        fault = "can neither reach a runway nor be reached from one";
      }
      String message =
          "Stand %s %s, except against a one-way edge or through another stand"
              .formatted(stand.label(), fault);
      findings.add(Finding.error("stand-unroutable", message).about(stand));
    }
    return findings;
  }
}
