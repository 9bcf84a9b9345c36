package org.towbar.ui.results.internal.figures;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Fuel;
import org.towbar.analysis.Movements;
import org.towbar.analysis.traffic.RunwayTotals;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.PlannedFlight;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.FlightRows;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.Run;

/** A row for each flight: its times, the parts of its delay, the cause and the fuel. */
public final class FlightResultsPart extends RunPart {
  private static final int TYPING_PAUSE_MS = 200;

  private record Row(Analysis analysis, FlightDelay delay) {
    PlannedFlight flight() {
      return delay.flight();
    }

    String stand() {
      return Movements.stand(analysis.plan(), flight());
    }

    OptionalLong slotMs() {
      Long ms = flight().details().slotMs();
      return ms == null ? OptionalLong.empty() : OptionalLong.of(ms);
    }

    String blocker() {
      return delay
          .mainCause()
          .filter(Cause::hasBlocker)
          .map(cause -> analysis.flight(cause.blocker()).flight().id())
          .orElse("");
    }

    String reason() {
      return delay.mainCause().map(cause -> cause.reason().label()).orElse("");
    }

    /** The cells that are names; formatting the figures of every row would slow the typing. */
    String words() {
      return String.join(
              "\t",
              flight().id(),
              flight().type().name(),
              flight().aircraft(),
              stand(),
              RunwayTotals.endOf(flight()),
              blocker(),
              reason())
          .toLowerCase(Locale.ROOT);
    }
  }

  private final Text search;
  private final Button delayedOnly;
  private final Label count;
  private final DataTable<Row> table;
  private final FlightRows<Row> rows;
  private int flights;

  @Inject
  FlightResultsPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    Composite row = Widgets.row(content(), 3);
    search = new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Flight, stand, runway or cause");
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(search);
    delayedOnly = new Button(row, SWT.CHECK);
    delayedOnly.setText("Delayed only");
    count = Widgets.hint(row, "");
    List<Column<Row>> columns = columns();
    table = new DataTable<>(content(), columns);
    Widgets.grow(table.table());
    table.sort(columns.stream().map(Column::title).toList().indexOf("Delay, s"), true);
    rows = new FlightRows<>(table, each -> each.flight().id(), workspace);
    Runnable filter = new WhenShown(search, this::filter);
    search.addListener(SWT.Modify, event -> search.getDisplay().timerExec(TYPING_PAUSE_MS, filter));
    search.addListener(SWT.DefaultSelection, event -> filter());
    delayedOnly.addListener(SWT.Selection, event -> filter());
    EditAction.FIND.handle(content(), search::setFocus);
  }

  private static List<Column<Row>> columns() {
    return List.of(
        Column.text("Flight", 74, row -> row.flight().id()),
        Column.text("Type", 84, row -> Keywords.of(row.flight().type())),
        Column.text("Stand", 60, Row::stand),
        Columns.moment("Ready", row -> row.flight().readyMs()),
        Columns.time("TSAT", row -> Movements.startUpMs(row.analysis().plan(), row.flight())),
        Columns.time("Arrives", row -> row.flight().trajectory().endMs()),
        Columns.seconds("Delay, s", row -> row.delay().delayMs()),
        Columns.seconds("Hold", row -> row.delay().parts().holdMs()),
        Columns.seconds("Wait", row -> row.delay().parts().waitMs()),
        Columns.seconds("Detour", row -> row.delay().parts().detourMs()),
        Column.text("Main cause", 160, Row::reason),
        Column.text("By", 70, Row::blocker),
        Columns.whole("Fuel, kg", row -> Fuel.of(row.analysis().plan(), row.flight()).kg()),
        Column.text("Runway", 80, row -> RunwayTotals.endOf(row.flight())),
        Column.text("Aircraft", 80, row -> row.flight().aircraft()),
        optionalTime("Lands", row -> row.flight().landingMs()),
        Columns.seconds("In the air", row -> Movements.airborneMs(row.flight())),
        optionalTime("Slot", Row::slotMs));
  }

  private static Column<Row> optionalTime(String title, Function<Row, OptionalLong> ms) {
    return Column.<Row>text(
            title,
            76,
            row -> ms.apply(row).isPresent() ? Clock.timeOfDay(ms.apply(row).getAsLong()) : "")
        .sortedBy(Comparator.comparingLong(row -> ms.apply(row).orElse(Long.MAX_VALUE)));
  }

  @Override
  public void focus() {
    table.table().setFocus();
  }

  @Override
  protected void show(Run run) {
    Analysis analysis = run.analysis();
    flights = analysis.flights().size();
    rows.set(analysis.flights().stream().map(delay -> new Row(analysis, delay)).toList());
    showCount();
  }

  private void filter() {
    boolean all = !delayedOnly.getSelection();
    String typed = search.getText().strip().toLowerCase(Locale.ROOT);
    List<String> wanted = List.of(typed.split("\\s+"));
    table.setFilter(
        row ->
            (all || row.delay().delayMs() > 0)
                && (typed.isEmpty() || wanted.stream().allMatch(row.words()::contains)));
    rows.markSelection();
    showCount();
  }

  private void showCount() {
    int shown = table.shown().size();
    count.setText(
        (shown < flights ? Figures.whole(shown) + " of " : "")
            + Figures.count(flights, "flight")
            + ". Double-click one to replay it.");
  }
}
