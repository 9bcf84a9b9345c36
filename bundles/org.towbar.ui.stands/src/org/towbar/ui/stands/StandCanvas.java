package org.towbar.ui.stands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.towbar.drawing.Box;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.chart.ChartFrame;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.GanttChart;
import org.towbar.drawing.chart.Scale;
import org.towbar.model.Flight;
import org.towbar.model.Stay;
import org.towbar.report.pictures.StandCharts;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.workspace.Selection;

/** The stand chart's picture, which scrolls by lines and zooms in time. */
final class StandCanvas extends DrawingCanvas {

  private static final int LINE_PIXELS = GanttChart.ROW_PIXELS;
  private static final int NAME_PIXELS = 120;

  /** A lower chart gives the legend's room to the lines. */
  private static final int LEGEND_FROM_PIXELS = 260;

  private static final long MINUTE_MS = 60_000;
  private static final long NARROWEST_MS = 30 * MINUTE_MS;
  private static final long WIDEST_AT_FIRST_MS = 30 * 60 * MINUTE_MS;

  private Optional<StandRows> rows = Optional.empty();
  private Selection selection = Selection.NONE;
  private Optional<StayDrag> drag = Optional.empty();
  private int firstLine;
  private long fromMs;
  private long widthMs = NARROWEST_MS;
  private Box plot = new Box(0, 0, 1, 1);
  private Scale scale = new Scale(0, 1, 0, 1);

  StandCanvas(Composite parent) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    getVerticalBar().addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
    getHorizontalBar()
        .addListener(
            SWT.Selection,
            event ->
                rows.ifPresent(
                    shown ->
                        view(
                            shown.fromMs() + getHorizontalBar().getSelection() * MINUTE_MS,
                            widthMs)));
    addListener(SWT.MouseVerticalWheel, this::wheel);
  }

  Optional<StandRows> rows() {
    return rows;
  }

  /** Keeps the same stand at the top, though lanes above it come and go. */
  void show(StandRows next) {
    Optional<StandRows> before = rows;
    rows = Optional.of(next);
    drag = Optional.empty();
    if (before.isEmpty()
        || widthMs == before.get().untilMs() - before.get().fromMs()
            && widthMs <= WIDEST_AT_FIRST_MS
        || !before.get().source().layout().equals(next.source().layout())
        || next.untilMs() < fromMs
        || next.fromMs() > fromMs + widthMs) {
      view(next.fromMs(), WIDEST_AT_FIRST_MS);
    } else {
      view(fromMs, widthMs);
    }
    int shift = next.lines().size() - before.map(old -> old.lines().size()).orElse(0);
    scrollTo(before.isEmpty() || firstLine == 0 ? 0 : firstLine + shift);
  }

  void setDrag(Optional<StayDrag> value) {
    drag = value;
    redraw();
  }

  /** Shows the selection, and scrolls to it unless some of it is in view. */
  void select(Selection value) {
    selection = value;
    Predicate<Stay> picked =
        stay -> stay.flights().stream().map(Flight::id).anyMatch(value.flights()::contains);
    Predicate<StandRows.Line> holds =
        line ->
            line.stays().stream().anyMatch(picked)
                || line.stand().filter(stand -> value.nodes().contains(stand.id())).isPresent();
    List<StandRows.Line> lines = lines();
    if (lines.stream().skip(firstLine).limit(linesShown()).noneMatch(holds)) {
      lines.stream()
          .filter(holds)
          .findFirst()
          .ifPresent(line -> scrollTo(lines.indexOf(line) - linesShown() / 2));
    }
    lines.stream()
        .flatMap(line -> line.stays().stream())
        .filter(picked)
        .findFirst()
        .filter(stay -> stay.untilMs() < fromMs || stay.fromMs() > fromMs + widthMs)
        .ifPresent(stay -> view(stay.fromMs() - widthMs / 4, widthMs));
    redraw();
  }

  private List<StandRows.Line> lines() {
    return rows.map(StandRows::lines).orElse(List.of());
  }

  private int linesShown() {
    return Math.max(1, plot.height() / LINE_PIXELS);
  }

  Optional<StandRows.Line> lineAt(int y) {
    int index = firstLine + (y - plot.y()) / LINE_PIXELS;
    return y >= plot.y() && y < plot.bottom() && index < lines().size()
        ? Optional.of(lines().get(index))
        : Optional.empty();
  }

  /** The one on top, where stays overlap. A thin bar can be hit from a little way off. */
  Optional<Stay> stayAt(int x, int y) {
    return lineAt(y).filter(line -> x >= plot.x()).stream()
        .flatMap(line -> line.stays().stream())
        .filter(stay -> scale.pixel(stay.fromMs()) - 1 <= x && x <= scale.pixel(stay.untilMs()) + 1)
        .reduce((under, over) -> over);
  }

  long timeAt(int x) {
    return Math.round(scale.value(x));
  }

  /** Scrolls a line if the pointer is above or below the lines, as in a drag. */
  boolean scrollTowards(int y) {
    int before = firstLine;
    scrollTo(firstLine + (y < plot.y() ? -1 : y >= plot.bottom() ? 1 : 0));
    return firstLine != before;
  }

  private void scrollTo(int line) {
    firstLine = Math.max(0, Math.min(line, lines().size() - linesShown()));
    setBar(getVerticalBar(), firstLine, lines().size(), linesShown());
    redraw();
  }

  /** Multiplies the time shown, keeping its middle in place. */
  void zoom(double factor) {
    zoom(factor, fromMs + widthMs / 2);
  }

  private void zoom(double factor, long aboutMs) {
    long newWidthMs = Math.max(NARROWEST_MS, Math.round(widthMs * factor));
    view(aboutMs - Math.round((aboutMs - fromMs) * (double) newWidthMs / widthMs), newWidthMs);
  }

  private void view(long newFromMs, long newWidthMs) {
    StandRows shown = rows.orElse(null);
    if (shown != null) {
      long wholeMs = shown.untilMs() - shown.fromMs();
      widthMs = Math.min(wholeMs, newWidthMs);
      fromMs = Math.max(shown.fromMs(), Math.min(newFromMs, shown.untilMs() - widthMs));
      setBar(
          getHorizontalBar(), minutes(fromMs - shown.fromMs()), minutes(wholeMs), minutes(widthMs));
      redraw();
    }
  }

  private static int minutes(long ms) {
    return (int) Math.min(Integer.MAX_VALUE, ms / MINUTE_MS);
  }

  private static void setBar(ScrollBar bar, int at, int whole, int shown) {
    bar.setValues(
        at, 0, Math.max(1, whole), Math.max(1, shown), Math.max(1, shown / 10), Math.max(1, shown));
  }

  private void wheel(Event event) {
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      zoom(event.count > 0 ? 0.8 : 1.25, timeAt(Math.max(plot.x(), event.x)));
    } else if ((event.stateMask & SWT.MOD2) != 0) {
      view(fromMs - Integer.signum(event.count) * widthMs / 10, widthMs);
    } else {
      scrollTo(firstLine - event.count);
    }
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    StandRows shown = rows.orElse(null);
    if (shown == null) {
      return;
    }
    List<LegendKey> keys =
        StandCharts.LEGEND.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(key -> new LegendKey(key.getValue(), key.getKey().in(palette())))
            .toList();
    ChartFrame frame =
        new ChartFrame(pen, area, "", area.height() < LEGEND_FROM_PIXELS ? List.of() : keys);
    frame.indent(NAME_PIXELS);
    boolean resized = frame.plot().height() != plot.height();
    plot = frame.plot();
    if (resized) {
      scrollTo(firstLine);
    }
    scale = frame.clock(fromMs, fromMs + widthMs);
    StandPainter painter = new StandPainter(pen, shown, scale, selection, drag);
    int end = Math.min(lines().size(), firstLine + linesShown() + 1);
    pen.surface()
        .clipped(
            new Box(0, plot.y(), area.width(), plot.height()),
            () -> {
              for (int index = firstLine; index < end; index++) {
                int top = plot.y() + (index - firstLine) * LINE_PIXELS;
                painter.paint(lines().get(index), new Box(0, top, area.width(), LINE_PIXELS));
              }
            });
  }
}
