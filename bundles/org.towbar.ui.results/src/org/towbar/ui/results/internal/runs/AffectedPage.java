package org.towbar.ui.results.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towbar.analysis.compare.AffectedFlight;
import org.towbar.analysis.compare.AffectedFlight.Delays;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.PushbackEffect;
import org.towbar.analysis.compare.Variant;
import org.towbar.model.Figures;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.FlightRows;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** Table 5: the flights that some variant delays. */
final class AffectedPage {
  private final Composite page;
  private final Workspace workspace;

  AffectedPage(Composite page, Workspace workspace) {
    this.page = page;
    this.workspace = workspace;
  }

  /** Makes the table anew, since its columns depend on the methods that are installed. */
  void show(Comparison comparison) {
    Stream.of(page.getChildren()).forEach(Control::dispose);
    List<Column<AffectedFlight>> columns = new ArrayList<>();
    columns.add(Column.text("Flight", 90, AffectedFlight::id));
    columns.add(Columns.moment("Ready", AffectedFlight::readyMs));
    columns.add(Column.text("Stand", 70, AffectedFlight::stand));
    for (PushbackEffect effect : comparison.effects()) {
      columns.add(delay(effect.atStand(), Delays::atStandMs));
      columns.add(delay(effect.blocking(), Delays::blockingMs));
    }
    columns.add(Columns.change("Most added", AffectedFlight::mostAdditionalMs));
    columns.add(Columns.filler());
    DataTable<AffectedFlight> table = new DataTable<>(page, columns);
    table.sort(columns.size() - 2, true);
    new FlightRows<>(table, AffectedFlight::id, workspace).set(comparison.affected());
    page.layout();
  }

  private static Column<AffectedFlight> delay(Variant variant, ToLongFunction<Delays> ms) {
    Function<AffectedFlight, Optional<Long>> value =
        flight -> flight.under(variant.method()).map(ms::applyAsLong);
    return Column.number(
        variant.name(),
        60,
        flight -> value.apply(flight).orElse(-1L),
        flight -> value.apply(flight).map(Figures::seconds).orElse("no route"));
  }
}
