package org.towbar.ui.editor.internal.problems;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Finding;
import org.towbar.checks.Subject;
import org.towbar.model.Keywords;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/**
 * The table of findings. A click selects what one is about, and a double click goes there, or opens
 * a group.
 */
public final class ProblemsView {
  private final EmptyState state;
  private final DataTable<ProblemRow> table;
  private final Problems problems;
  private final Set<String> openedCodes = new HashSet<>();

  @Inject
  public ProblemsView(
      Composite parent, Problems problems, SharedSelection selection, Parts parts, ActiveMap map) {
    state = new EmptyState(parent, parts::execute);
    this.problems = problems;
    table =
        new DataTable<>(
            state.content(),
            List.of(
                Column.text("Severity", 140, ProblemRow::severityText),
                Column.text("Problem", 850, ProblemRow::text),
                Column.text("Check", 180, ProblemRow::code)));
    table.identifyBy(ProblemRow::identity);
    table.decorateWith(
        (row, item) -> {
          item.setImage(Icons.get(Keywords.of(row.severity())));
          if (row.kind() == ProblemRow.Kind.NEW) {
            item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
          }
        });
    table.onSelect(
        rows -> {
          problems.pick(rows.stream().flatMap(row -> row.findings().stream()).toList());
          // Selecting the subjects of a whole group would put half the airport under the Delete
          // key.
          selection.set(
              subjects(
                  rows.stream()
                      .filter(row -> row.kind() != ProblemRow.Kind.GROUP)
                      .map(row -> row.findings().get(0))
                      .toList()));
        });
    table.onOpen(
        row -> {
          if (row.kind() == ProblemRow.Kind.GROUP) {
            toggle(row.code());
            return;
          }
          selection.reveal(subjects(row.findings()));
          // Two long edges may cross anywhere along them, so the finding's own place comes first.
          Point place = row.findings().get(0).position();
          if (place != null) {
            map.viewer().ifPresent(viewer -> viewer.map().goTo(List.of(place)));
          }
        });
    problems.changed().follow(state, this::show);
  }

  private void toggle(String code) {
    if (!openedCodes.remove(code)) {
      openedCodes.add(code);
    }
    show();
  }

  private void show() {
    Optional<CheckReport> report = problems.report();
    List<Finding> findings = report.map(CheckReport::findings).orElse(List.of());
    table.setRows(ProblemRow.of(findings, problems.caused(), openedCodes));
    if (!findings.isEmpty()) {
      state.showContent();
    } else if (report.isPresent()) {
      state.showNotice("No problems. The checks run again after each edit.");
    } else {
      state.showNotice(
          "Problems in the layout and the flights of the open scenario are listed here.");
    }
  }

  private static Selection subjects(List<Finding> findings) {
    Function<Subject.Kind, Set<String>> ids =
        kind ->
            findings.stream()
                .flatMap(finding -> finding.subjects().stream())
                .filter(subject -> subject.kind() == kind)
                .map(Subject::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    return new Selection(
        ids.apply(Subject.Kind.FLIGHT), ids.apply(Subject.Kind.NODE), ids.apply(Subject.Kind.EDGE));
  }

  @Focus
  public void focus() {
    table.table().setFocus();
  }
}
