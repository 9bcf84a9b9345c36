package org.towbar.ui.results.internal.time;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.Analysis;
import org.towbar.model.Figures;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Phase;
import org.towbar.model.Clock;
import org.towbar.ui.results.chart.Frame;
import org.towbar.ui.results.chart.Pen;
import org.towbar.ui.results.chart.Scale;
import org.towbar.ui.results.chart.Surface;
import org.towbar.ui.results.internal.Hues;
import org.towbar.ui.results.internal.Workspace;

/** Draws only the rows in view, on a time axis that spans just those rows. */
final class Timeline extends Surface {
  /** What the horizontal axis measures. */
  enum Axis {
    CLOCK,
    SINCE_READY
  }

  private static final int ROW_PIXELS = 20;
  private static final int AXIS_PIXELS = 34;
  private static final int NAME_PIXELS = 90;
  private static final int DELAY_PIXELS = 70;

  private final Workspace workspace;
  private final TimeCursor cursor;
  private @Nullable Analysis analysis;
  private List<FlightDelay> rows = List.of();
  private Axis axis = Axis.CLOCK;
  private String emptyText = "";

  Timeline(Composite parent, Workspace workspace) {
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
    return Math.max(1, (getClientArea().height - AXIS_PIXELS) / ROW_PIXELS);
  }

  private void scrollTo(int row) {
    int page = rowsInView();
    int first = Math.max(0, Math.min(row, rows.size() - page));
    getVerticalBar().setValues(first, 0, Math.max(page, rows.size()), page, 1, page);
    redraw();
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    Analysis shown = analysis;
    if (shown == null || rows.isEmpty()) {
      pen.text(emptyText, area.width / 2, area.height / 2, SWT.CENTER, pen.inks().muted());
      return;
    }
    List<FlightDelay> inView =
        rows.subList(firstRow(), Math.min(rows.size(), firstRow() + rowsInView()));
    Frame frame =
        new Frame(
            pen,
            new Rectangle(0, -8, area.width - DELAY_PIXELS / 2, area.height + 8),
            "",
            List.of());
    frame.indent(NAME_PIXELS + DELAY_PIXELS);
    int top = frame.plot().y;
    for (int row = 0; row < inView.size(); row++) {
      if (workspace.selection().get().flights().contains(inView.get(row).flight().id())) {
        pen.fill(
            new Rectangle(0, top + row * ROW_PIXELS, area.width, ROW_PIXELS),
            pen.inks().selection());
      }
    }
    Scale scale = drawAxis(pen, frame, inView);
    for (int row = 0; row < inView.size(); row++) {
      drawRow(
          pen,
          shown,
          inView.get(row),
          new Rectangle(0, top + row * ROW_PIXELS, area.width, ROW_PIXELS),
          scale);
    }
    if (axis == Axis.CLOCK) {
      cursor.draw(pen, scale, frame.plot());
    }
  }

  private Scale drawAxis(Pen pen, Frame frame, List<FlightDelay> inView) {
    double from =
        inView.stream().mapToDouble(row -> at(row, row.flight().readyMs())).min().orElseThrow();
    double until =
        inView.stream()
            .mapToDouble(row -> at(row, row.flight().trajectory().endMs()))
            .max()
            .orElseThrow();
    Rectangle plot = frame.plot();
    String caption =
        axis == Axis.CLOCK
            ? Clock.format((long) from).replaceFirst(" ?\\d\\d:\\d\\d:\\d\\d", "")
            : "Since ready, s";
    pen.text(
        caption, 10, plot.y + plot.height + 3 + pen.lineHeight() / 2, SWT.LEFT, pen.inks().muted());
    return axis == Axis.CLOCK ? frame.clock(from, until) : frame.horizontal(from, until);
  }

  private double at(FlightDelay row, long ms) {
    return axis == Axis.CLOCK ? ms : (ms - row.flight().readyMs()) / 1000.0;
  }

  private void drawRow(Pen pen, Analysis shown, FlightDelay row, Rectangle box, Scale scale) {
    String id = row.flight().id();
    int middle = box.y + box.height / 2;
    pen.text(pen.fit(id, NAME_PIXELS), 10, middle, SWT.LEFT, pen.inks().text());
    if (row.delayMs() > 0) {
      pen.text(
          Figures.signedSeconds(row.delayMs()) + " s",
          NAME_PIXELS + DELAY_PIXELS,
          middle,
          SWT.RIGHT,
          pen.inks().text());
    }
    pen.mark(box, () -> id + ": " + shown.sentence(row.index()), id);
    for (Phase phase : Phase.of(shown.plan(), row.flight())) {
      // Lost time is also drawn thicker, so that colour is not the only sign of it.
      int inset = phase.activity() == Activity.HOLD || phase.activity() == Activity.WAIT ? 2 : 6;
      int left = scale.pixel(at(row, phase.fromMs()));
      int width = Math.max(1, scale.pixel(at(row, phase.untilMs())) - left);
      pen.fill(
          new Rectangle(left, box.y + inset, width, box.height - 2 * inset),
          Hues.of(phase.activity()));
      pen.mark(
          new Rectangle(left, box.y, width, box.height),
          () ->
              "%s: %s %s s from %s\n%s"
                  .formatted(
                      id,
                      phase.activity().label(),
                      Figures.seconds(phase.ms()),
                      Clock.timeOfDay(phase.fromMs()),
                      shown.sentence(row.index())),
          id);
    }
  }
}
