package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Node;
import org.towbar.model.Places;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;

/** Finds names that a schedule could not tell apart: of stands, and of runway ends. */
@Component
public final class RepeatedNameCheck implements Check {
  private static final String CODE = "repeated-name";

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Places places = inspection.layout().places();
    List<Finding> findings = new ArrayList<>();
    for (Node stand : inspection.layout().stands()) {
      List<Node> namesakes = places.stands(stand.name());
      if (namesakes.size() > 1 && namesakes.get(0).equals(stand)) {
        String ids = Wording.list(namesakes.stream().map(Node::id).toList());
        findings.add(
            Finding.warning(CODE, "The stands with ids " + ids + " share the name " + stand.name())
                .about(namesakes.stream().map(Subject::of).toList())
                .at(stand.position()));
      }
    }
    for (Runway runway : places.runways()) {
      for (RunwayEnd end : runway.ends()) {
        String first = places.runwayEnd(end.name()).orElse(end).runway();
        if (!first.equals(runway.name())) {
          String message = "Runways %s and %s both have an end named %s";
          findings.add(
              Finding.warning(CODE, message.formatted(first, runway.name(), end.name()))
                  .about(runway.nodes().get(0)));
        }
      }
    }
    return findings;
  }
}
