package org.towbar.ui.results.internal;

import java.util.List;
import java.util.function.Function;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** Ties a table of flights to the shared selection. A double click on a row opens the replay. */
public final class FlightRows<T> {
  private final DataTable<T> table;
  private final WhenShown mark;

  public FlightRows(DataTable<T> table, Function<T, String> flightId, Workspace workspace) {
    this.table = table;
    SharedSelection selection = workspace.selection();
    table.identifyBy(flightId);
    table.onSelect(
        rows -> selection.set(Selection.ofFlights(rows.stream().map(flightId).toList())));
    table.onOpen(row -> workspace.replay(flightId.apply(row)));
    mark =
        new WhenShown(
            table.table(),
            () -> table.select(row -> selection.get().flights().contains(flightId.apply(row))));
    selection.changed().listen(table.table(), mark);
  }

  public void set(List<T> rows) {
    table.setRows(rows);
    markSelection();
  }

  /** For when other rows have come into the table, as by a filter. */
  public void markSelection() {
    mark.run();
  }
}
