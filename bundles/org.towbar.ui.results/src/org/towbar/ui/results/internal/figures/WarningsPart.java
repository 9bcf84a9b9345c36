package org.towbar.ui.results.internal.figures;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.towbar.ui.results.internal.FlightRows;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.workspace.Run;

/** The flights that have no route, with the reasons, and the plan's warnings. */
public final class WarningsPart extends RunPart {
  private record Row(boolean unrouted, String kind, String flightId, String message) {}

  private final FlightRows<Row> rows;

  @Inject
  WarningsPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    DataTable<Row> table =
        new DataTable<>(
            content(),
            List.of(
                Column.text("Kind", 190, Row::kind),
                Column.text("Flight", 90, Row::flightId),
                Column.text("Message", 800, Row::message)));
    Widgets.grow(table.table());
    table.decorateWith(
        (row, item) -> item.setImage(Icons.get(row.unrouted() ? "error" : "warning")));
    rows = new FlightRows<>(table, Row::flightId, workspace);
  }

  @Override
  protected Optional<String> notice(Run run) {
    return run.plan().unrouted().isEmpty() && run.plan().warnings().isEmpty()
        ? super.notice(run)
            .or(() -> Optional.of("Every flight has a route, and there is nothing to warn of."))
        : Optional.empty();
  }

  @Override
  protected void show(Run run) {
    rows.set(
        Stream.concat(
                run.plan().unrouted().stream()
                    .map(flight -> new Row(true, "no route", flight.id(), flight.reason())),
                run.plan().warnings().stream()
                    .map(
                        warning ->
                            new Row(
                                false,
                                warning.code().replace('-', ' '),
                                warning.flightId(),
                                warning.message())))
            .toList());
  }
}
