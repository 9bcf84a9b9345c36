package org.towbar.ui.results.internal.figures;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Figures;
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
  private static final int SHOWN_OF_A_KIND = 5;

  private record Row(boolean unrouted, String kind, String flightId, String message) {}

  private final Button everyOne;
  private final FlightRows<Row> rows;
  private List<Row> all = List.of();

  @Inject
  WarningsPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    everyOne = new Button(Widgets.row(content(), 1), SWT.CHECK);
    everyOne.setText("List every one");
    everyOne.addListener(SWT.Selection, event -> arrange());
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
    all =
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
            .toList();
    arrange();
  }

  /** Many rows of one kind would bury the other kinds, so the first few stand for them. */
  private void arrange() {
    Map<String, List<Row>> kinds =
        all.stream()
            .collect(Collectors.groupingBy(Row::kind, LinkedHashMap::new, Collectors.toList()));
    List<Row> brief = new ArrayList<>();
    for (List<Row> alike : kinds.values()) {
      int more = alike.size() - SHOWN_OF_A_KIND;
      brief.addAll(more > 1 ? alike.subList(0, SHOWN_OF_A_KIND) : alike);
      if (more > 1) {
        Row first = alike.get(0);
        brief.add(
            new Row(
                first.unrouted(),
                first.kind(),
                "",
                "And " + Figures.whole(more) + " more of this kind"));
      }
    }
    everyOne.setEnabled(brief.size() < all.size());
    rows.set(everyOne.getSelection() ? all : brief);
  }
}
