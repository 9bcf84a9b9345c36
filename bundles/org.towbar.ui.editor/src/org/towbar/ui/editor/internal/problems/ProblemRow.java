package org.towbar.ui.editor.internal.problems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.towbar.checks.Finding;
import org.towbar.checks.Severity;
import org.towbar.checks.design.FindingGroup;
import org.towbar.model.Keywords;

/** A line of the problems: one finding, or the heading of a group of clearances. */
record ProblemRow(Kind kind, String text, String code, List<Finding> findings) {
  /** Where in the list it stands. */
  enum Kind {
    NEW,
    SINGLE,
    GROUP,
    IN_GROUP
  }

  /** The new findings, the other faults, and then the groups, with the findings of those opened. */
  static List<ProblemRow> of(List<Finding> all, List<Finding> caused, Set<String> openedCodes) {
    List<Finding> old = new ArrayList<>(all);
    old.removeAll(new HashSet<>(caused));
    List<ProblemRow> rows = new ArrayList<>();
    caused.forEach(finding -> rows.add(of(Kind.NEW, "", finding)));
    old.stream()
        .filter(finding -> finding.shortfall() == null)
        .forEach(finding -> rows.add(of(Kind.SINGLE, "", finding)));
    for (FindingGroup group : FindingGroup.of(old)) {
      boolean opened = openedCodes.contains(group.code());
      rows.add(
          new ProblemRow(
              Kind.GROUP,
              (opened ? "▾ " : "▸ ") + group.summary(),
              group.code(),
              group.findings()));
      if (opened) {
        group.findings().forEach(finding -> rows.add(of(Kind.IN_GROUP, "      ", finding)));
      }
    }
    return rows;
  }

  private static ProblemRow of(Kind kind, String indent, Finding finding) {
    return new ProblemRow(kind, indent + finding.message(), finding.code(), List.of(finding));
  }

  Severity severity() {
    return findings.get(0).severity();
  }

  /** Such as "Error" or "New warning". */
  String severityText() {
    if (kind == Kind.NEW) {
      return "New " + Keywords.of(severity());
    }
    return severity() == Severity.ERROR ? "Error" : "Warning";
  }

  /** What keeps it selected while its group opens and closes. */
  Object identity() {
    return kind == Kind.GROUP ? code : findings;
  }
}
