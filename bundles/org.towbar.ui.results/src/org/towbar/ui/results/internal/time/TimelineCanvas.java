package org.towbar.ui.results.internal.time;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.TimelineBar;
import org.towbar.drawing.Box;
import org.towbar.drawing.chart.Align;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.GanttChart;
import org.towbar.drawing.chart.LineChart;
import org.towbar.drawing.chart.Scale;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.results.internal.Workspace;

/** Draws only the rows in view, on a time axis that spans just those rows. */
final class TimelineCanvas extends DrawingCanvas {
  /** What the horizontal axis measures. */
  enum Axis {
    CLOCK,
    SINCE_READY
  }

  private static final int AXIS_PIXELS = 34;

  private final Workspace workspace;
  private final TimeCursor cursor;
  private @Nullable Analysis analysis;
  private List<FlightDelay> rows = List.of();
  private Axis axis = Axis.CLOCK;
  private String emptyText = "";

  TimelineCanvas(Composite parent, Workspace workspace) {
    super(parent, SWT.V_SCROLL);
    this.workspace = workspace;
    cursor = new TimeCursor(this, workspace.time());
    onPick(id -> workspace.select(id.toString()));
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    addListener(SWT.Resize, event -> scrollTo(firstRow()));
    addListener(SWT.KeyDown, event -> step(event.keyCode));
    addListener(
        SWT.MouseDoubleClick,
        event -> workspace.selection().get().firstFlight().ifPresent(workspace::replay));
  }

  void show(Analysis value, List<FlightDelay> flights, Axis along, String ifEmpty) {
    int first = along == axis && flights.size() == rows.size() ? firstRow() : 0;
    analysis = value;
    rows = flights;
    axis = along;
    emptyText = ifEmpty;
    scrollTo(first);
  }

  void revealSelection() {
    int row = selectedRow();
    boolean inView = row >= firstRow() && row < firstRow() + rowsInView();
    scrollTo(row < 0 || inView ? firstRow() : row - rowsInView() / 2);
  }

  private int selectedRow() {
    String id = workspace.selection().get().firstFlight().orElse("");
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).flight().id().equals(id))
        .findFirst()
        .orElse(-1);
  }

  private void step(int key) {
    int by =
        switch (key) {
          case SWT.ARROW_UP -> -1;
          case SWT.ARROW_DOWN -> 1;
          case SWT.PAGE_UP -> -rowsInView();
          case SWT.PAGE_DOWN -> rowsInView();
          case SWT.HOME -> -rows.size();
          case SWT.END -> rows.size();
          default -> 0;
        };
    if (by != 0 && !rows.isEmpty()) {
      workspace.select(
          rows.get(Math.max(0, Math.min(rows.size() - 1, selectedRow() + by))).flight().id());
    }
  }

  private int firstRow() {
    return getVerticalBar().getSelection();
  }

  private int rowsInView() {
    return Math.max(1, (getClientArea().height - AXIS_PIXELS) / GanttChart.ROW_PIXELS);
  }

  private void scrollTo(int row) {
    int page = rowsInView();
    int first = Math.max(0, Math.min(row, rows.size() - page));
    getVerticalBar().setValues(first, 0, Math.max(page, rows.size()), page, 1, page);
    redraw();
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    Analysis shown = analysis;
    if (shown == null || rows.isEmpty()) {
      pen.text(emptyText, area.width() / 2, area.height() / 2, Align.CENTRE, pen.palette().muted());
      return;
    }
    List<FlightDelay> inView =
        rows.subList(firstRow(), Math.min(rows.size(), firstRow() + rowsInView()));
    GanttChart chart =
        new GanttChart(
            "",
            axis == Axis.CLOCK ? LineChart.CLOCK : "Since ready, s",
            inView.stream().map(flight -> row(shown, flight)).toList(),
            Map.of());
    Scale scale = chart.paintWithScale(pen, new Box(0, -8, area.width(), area.height() + 8));
    if (axis == Axis.CLOCK) {
      cursor.draw(pen, scale, new Box(0, 0, area.width(), area.height() - pen.lineHeight() - 9));
    }
  }

  private double at(FlightDelay row, long ms) {
    return axis == Axis.CLOCK ? ms : (ms - row.flight().readyMs()) / 1000.0;
  }

  private GanttChart.Row row(Analysis shown, FlightDelay flight) {
    String id = flight.flight().id();
    return new GanttChart.Row(
        id,
        flight.delayMs() > 0 ? Figures.signedSeconds(flight.delayMs()) + " s" : "",
        workspace.selection().get().flights().contains(id),
        () -> id + ": " + shown.sentence(flight.index()),
        TimelineBar.of(shown.plan(), flight.flight()).stream()
            .map(phase -> bar(shown, flight, phase))
            .toList());
  }

  private GanttChart.Bar bar(Analysis shown, FlightDelay flight, TimelineBar phase) {
    // Lost time is also drawn thicker, so that colour is not the only sign of it.
    boolean lost = phase.activity() == Activity.HOLD || phase.activity() == Activity.WAIT;
    return new GanttChart.Bar(
        at(flight, phase.fromMs()),
        at(flight, phase.untilMs()),
        Hues.of(phase.activity()),
        !lost,
        "",
        () ->
            "%s: %s %s s from %s\n%s"
                .formatted(
                    flight.flight().id(),
                    phase.activity().label(),
                    Figures.seconds(phase.ms()),
                    Clock.timeOfDay(phase.fromMs()),
                    shown.sentence(flight.index())));
  }
}
