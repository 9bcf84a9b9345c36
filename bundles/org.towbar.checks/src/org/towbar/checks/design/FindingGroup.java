package org.towbar.checks.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.checks.Finding;
import org.towbar.checks.Shortfall;
import org.towbar.model.Figures;

/**
 * The findings about one kind of clearance, of which a real airport has too many to list at first.
 */
public record FindingGroup(String code, List<Finding> findings) {
  private static final Map<String, String> TITLES =
      Map.of(
          "clearance-taxiways", "between parallel taxiways",
          "clearance-building", "from a taxiway to a building",
          "clearance-parked", "from a taxiway to a parked aircraft",
          "clearance-stands", "between parked aircraft");

  /** Groups those of the findings that are about clearances, and keeps their order. */
  public static List<FindingGroup> of(List<Finding> findings) {
    Map<String, List<Finding>> byCode = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.shortfall() != null) {
        byCode.computeIfAbsent(finding.code(), code -> new ArrayList<>()).add(finding);
      }
    }
    return byCode.entrySet().stream()
        .map(group -> new FindingGroup(group.getKey(), group.getValue()))
        .toList();
  }

  /** Such as "Too little clearance between parked aircraft in 12 places, by up to 4.5 m". */
  public String summary() {
    double worst = findings.stream().mapToDouble(FindingGroup::missingMetres).max().orElse(0);
    return "Too little clearance %s in %s, by up to %s m"
        .formatted(
            TITLES.getOrDefault(code, "(" + code + ")"),
            Figures.count(findings.size(), "place"),
            Figures.rounded(worst, 1));
  }

  /** 0 for a finding that is not about a clearance. */
  static double missingMetres(Finding finding) {
    Shortfall shortfall = finding.shortfall();
    return shortfall == null ? 0 : shortfall.missingMetres();
  }
}
