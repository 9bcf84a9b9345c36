package org.towbar.checks.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;

/** Finds where aircraft of the design's code letters would pass or park too close. */
@Component
public final class ClearanceCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    DesignRules rules = new DesignRules(inspection.scenario());
    ObstacleClearances obstacles = new ObstacleClearances(rules);
    List<Breach> breaches = new ArrayList<>(new ParallelClearances(rules).breaches(rules::code));
    rules.taxiways().forEach(edge -> breaches.addAll(obstacles.breaches(edge, rules.code(edge))));
    breaches.addAll(obstacles.throughOtherStands());
    List<Finding> findings = new ArrayList<>(Breach.findings(breaches));
    findings.addAll(obstacles.betweenStands());
    findings.sort(
        Comparator.comparing(Finding::code)
            .thenComparingDouble(finding -> -FindingGroup.missingMetres(finding)));
    return findings;
  }
}
