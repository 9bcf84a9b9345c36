package org.towbar.checks;

import java.util.List;

/**
 * What the checks found.
 *
 * @param standsRoutable the stands from which an aircraft can get to a runway, and back from one
 * @param runways the names of the runway ends, such as {@code 01L}
 * @param findings errors first
 */
public record CheckReport(
    int stands, int standsRoutable, List<String> runways, List<Finding> findings) {

  public CheckReport {
    runways = List.copyOf(runways);
    findings = List.copyOf(findings);
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }

  public boolean hasErrors() {
    return count(Severity.ERROR) > 0;
  }
}
