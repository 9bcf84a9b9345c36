package org.towbar.ui.results.internal.runs;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.OrderChange;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.workspace.Selection;

/** The order at the runway, with and without blocking pushbacks, wherever the two differ. */
final class OrderPage {
  private record Row(String method, OrderChange change) {}

  private final EmptyState state;
  private final DataTable<Row> table;
  private final OrderDiagram diagram;

  OrderPage(SashForm page, Workspace workspace) {
    state = new EmptyState(page, workspace.parts()::execute);
    SashForm sides = new SashForm(state.content(), SWT.HORIZONTAL);
    table =
        new DataTable<>(
            sides,
            List.of(
                Column.text("Method", 70, Row::method),
                Column.text("Runway", 80, row -> row.change().runway()),
                Columns.moment("Time", row -> row.change().timeMs()),
                Column.text("Order at-stand", 230, row -> String.join(", ", row.change().before())),
                Column.text(
                    "Order blocking", 230, row -> String.join(", ", row.change().after()))));
    diagram = new OrderDiagram(sides, workspace.selection());
    sides.setWeights(70, 30);
    diagram.onPick(id -> workspace.select(id.toString()));
    table.onSelect(
        rows -> {
          rows.stream().findFirst().ifPresent(row -> diagram.show(row.change()));
          workspace
              .selection()
              .set(
                  Selection.ofFlights(
                      rows.stream().flatMap(row -> row.change().after().stream()).toList()));
        });
  }

  void show(Comparison comparison) {
    table.setRows(
        comparison.effects().stream()
            .flatMap(
                effect ->
                    effect.orderChanges().stream().map(change -> new Row(effect.method(), change)))
            .toList());
    if (table.shown().isEmpty()) {
      state.showNotice("Blocking pushbacks leave the order at every runway as it was.");
    } else {
      state.showContent();
      Row first = table.shown().get(0);
      table.select(row -> row == first);
      diagram.show(first.change());
    }
  }
}
