package org.towbar.ui.results.internal.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Replay;
import org.towbar.analysis.replay.TimelineBar;
import org.towbar.analysis.replay.Waypoint;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Palette;
import org.towbar.drawing.chart.Align;
import org.towbar.drawing.chart.ChartFrame;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Scale;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.workspace.ReplayTime;

/** Time runs to the right and the route upwards, so a level line is an aircraft standing still. */
final class TimeDistanceDiagram extends DrawingCanvas {
  private static final int MOST_OTHERS = 7;
  private static final double MARGIN_SHARE = 0.12;

  private record Trace(String id, String role, List<List<Waypoint>> lines) {}

  private record Content(
      Analysis analysis, FlightDelay flight, List<Waypoint> own, List<Trace> others, int leftOut) {}

  private final TimeCursor cursor;
  private @Nullable Content content;
  private boolean closeUp;

  TimeDistanceDiagram(Composite parent, ReplayTime time) {
    super(parent, SWT.NONE);
    cursor = new TimeCursor(this, time);
  }

  void show(Analysis analysis, Replay replay, FlightDelay flight) {
    int index = flight.index();
    Map<Integer, Trace> others = new LinkedHashMap<>();
    Stream.concat(analysis.graph().to(index).stream(), analysis.graph().from(index).stream())
        .sorted(Comparator.comparingLong(CauseGraph.Arrow::ms).reversed())
        .forEach(
            arrow -> {
              boolean suffered = arrow.delayed() == index;
              int other = suffered ? arrow.blocker() : arrow.delayed();
              String role = (suffered ? "cost it " : "lost ") + Figures.seconds(arrow.ms()) + " s";
              others.putIfAbsent(
                  other,
                  new Trace(
                      analysis.flight(other).flight().id(),
                      role,
                      replay.progressAlong(index, other)));
            });
    List<Trace> drawn = others.values().stream().limit(MOST_OTHERS).toList();
    content =
        new Content(analysis, flight, replay.progress(index), drawn, others.size() - drawn.size());
    redraw();
  }

  void setCloseUp(boolean value) {
    closeUp = value;
    redraw();
  }

  List<LegendKey> keys() {
    Content shown = content;
    List<LegendKey> keys = new ArrayList<>();
    if (shown != null) {
      Palette palette = DrawingCanvas.palette();
      keys.add(new LegendKey(shown.flight().flight().id(), palette.text()));
      shown
          .others()
          .forEach(
              trace ->
                  keys.add(
                      new LegendKey(
                          trace.id() + " " + trace.role(), palette.series(keys.size() - 1))));
      if (shown.leftOut() > 0) {
        keys.add(new LegendKey("and " + shown.leftOut() + " not drawn", palette.paper()));
      }
    }
    return keys;
  }

  /** The corners that the axes must enclose. */
  private List<Waypoint> ofInterest(Content shown) {
    PlannedFlight flight = shown.flight().flight();
    List<Waypoint> meetings =
        shown.others().stream()
            .flatMap(trace -> trace.lines().stream())
            .flatMap(List::stream)
            .filter(
                at -> at.timeMs() >= flight.readyMs() && at.timeMs() <= flight.trajectory().endMs())
            .toList();
    if (!closeUp || meetings.isEmpty()) {
      return shown.own();
    }
    DoubleSummaryStatistics stretch =
        meetings.stream().mapToDouble(Waypoint::metres).summaryStatistics();
    Stream<Waypoint> own =
        shown.own().stream()
            .filter(at -> at.metres() >= stretch.getMin() && at.metres() <= stretch.getMax());
    return Stream.concat(meetings.stream(), own).toList();
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    Content shown = content;
    if (shown == null) {
      return;
    }
    Plan plan = shown.analysis().plan();
    PlannedFlight flight = shown.flight().flight();
    List<Waypoint> corners = ofInterest(shown);
    DoubleSummaryStatistics metres =
        corners.stream().mapToDouble(Waypoint::metres).summaryStatistics();
    DoubleSummaryStatistics ms = corners.stream().mapToDouble(Waypoint::timeMs).summaryStatistics();
    ChartFrame frame =
        new ChartFrame(pen, new Box(0, -8, area.width(), area.height() + 8), "", List.of());
    String route =
        "Metres from %s to %s"
            .formatted(Movements.origin(plan, flight), Movements.destination(plan, flight));
    Scale y = frame.vertical(route, metres.getMin(), metres.getMax(), 10);
    double margin = Math.max(10_000, (ms.getMax() - ms.getMin()) * MARGIN_SHARE);
    Scale x = frame.clock(ms.getMin() - margin, ms.getMax() + margin);
    Box plot = frame.plot();
    pen.surface().clipped(plot.grown(0, 4), () -> drawLines(pen, shown, x, y, plot));
  }

  private void drawLines(ChartPen pen, Content shown, Scale x, Scale y, Box plot) {
    for (TimelineBar phase : TimelineBar.of(shown.analysis().plan(), shown.flight().flight())) {
      if (phase.activity() == Activity.PUSHBACK) {
        Box band = span(x, phase.fromMs(), phase.untilMs(), plot);
        shade(pen, band, Hues.of(Activity.PUSHBACK).in(pen.palette()), 0.1);
        name(pen, band, "pushback");
      }
    }
    shown.flight().causes().forEach(cause -> drawCause(pen, shown.analysis(), cause, x, plot));
    pen.polyline(pixels(shown.own(), x, y), 4, pen.palette().text());
    for (int index = 0; index < shown.others().size(); index++) {
      drawTrace(pen, shown.others().get(index), pen.palette().series(index), x, y);
    }
    cursor.draw(pen, x, plot);
  }

  /** A detour is no stretch of standing still, so it is marked where it begins. */
  private static void drawCause(ChartPen pen, Analysis analysis, Cause cause, Scale x, Box plot) {
    boolean detour = cause.part() == Part.DETOUR;
    Box band = span(x, cause.atMs(), cause.atMs() + (detour ? 0 : cause.ms()), plot);
    shade(pen, band, Hues.of(cause.part()).in(pen.palette()), detour ? 0.8 : 0.22);
    String label = Keywords.of(cause.part()) + " " + Figures.seconds(cause.ms()) + " s";
    name(
        pen,
        detour ? new Box(band.x(), band.y() + pen.lineHeight(), plot.width(), 0) : band,
        label);
    pen.hotspot(band, () -> analysis.sentence(cause), null);
  }

  private static Box span(Scale x, long fromMs, long untilMs, Box plot) {
    int left = Math.max(plot.x(), x.pixel(fromMs));
    int right = Math.min(plot.right(), Math.max(x.pixel(fromMs) + 3, x.pixel(untilMs)));
    return new Box(left, plot.y(), Math.max(0, right - left), plot.height());
  }

  private static void shade(ChartPen pen, Box band, Colour colour, double opacity) {
    pen.surface().translucent(opacity, () -> pen.fill(band, colour));
  }

  private static void name(ChartPen pen, Box band, String label) {
    if (pen.width(label) + 8 < band.width()) {
      pen.text(
          label,
          band.x() + 7,
          band.y() + pen.lineHeight() / 2 + 2,
          Align.LEFT,
          pen.palette().text());
    }
  }

  private static void drawTrace(ChartPen pen, Trace trace, Colour colour, Scale x, Scale y) {
    boolean named = false;
    for (List<Waypoint> line : trace.lines()) {
      int[] points = pixels(line, x, y);
      pen.polyline(points, 2, colour);
      // One that only crosses the route is a line too short to see.
      pen.dot(points[0], points[1], 4, colour);
      for (int i = 0; i < points.length; i += 2) {
        pen.hotspot(
            new Box(points[i] - 8, points[i + 1] - 8, 16, 16),
            () -> trace.id() + " " + trace.role(),
            trace.id());
      }
      List<Waypoint> inView =
          line.stream().filter(at -> at.timeMs() >= x.least() && at.timeMs() <= x.most()).toList();
      if (!named && !inView.isEmpty()) {
        named = true;
        Waypoint at = inView.get(inView.size() / 2);
        int up =
            Math.max(
                y.toPixel() + pen.lineHeight() / 2,
                y.pixel(at.metres()) - pen.lineHeight() / 2 - 1);
        pen.text(trace.id(), x.pixel(at.timeMs()) - 4, up, Align.RIGHT, colour);
      }
    }
  }

  private static int[] pixels(List<Waypoint> line, Scale x, Scale y) {
    return line.stream()
        .flatMapToInt(at -> IntStream.of(x.pixel(at.timeMs()), y.pixel(at.metres())))
        .toArray();
  }
}
