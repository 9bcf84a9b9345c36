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
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.CauseGraph;
import org.towbar.model.Figures;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Phase;
import org.towbar.analysis.replay.Replay;
import org.towbar.analysis.replay.Waypoint;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.ui.results.chart.Frame;
import org.towbar.ui.results.chart.Inks;
import org.towbar.ui.results.chart.Pen;
import org.towbar.ui.results.chart.Scale;
import org.towbar.ui.results.chart.Surface;
import org.towbar.ui.results.internal.Hues;
import org.towbar.ui.workspace.ReplayTime;

/** Time runs to the right and the route upwards, so a level line is an aircraft standing still. */
final class TimeDistanceDiagram extends Surface {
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

  List<Pen.Key> keys() {
    Content shown = content;
    List<Pen.Key> keys = new ArrayList<>();
    if (shown != null) {
      Inks inks = Inks.current();
      keys.add(new Pen.Key(shown.flight().flight().id(), inks.text()));
      shown
          .others()
          .forEach(
              trace ->
                  keys.add(
                      new Pen.Key(trace.id() + " " + trace.role(), inks.series(keys.size() - 1))));
      if (shown.leftOut() > 0) {
        keys.add(new Pen.Key("and " + shown.leftOut() + " not drawn", inks.paper()));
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
  protected void draw(Pen pen, Rectangle area) {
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
    Frame frame = new Frame(pen, new Rectangle(0, -8, area.width, area.height + 8), "", List.of());
    String route =
        "Metres from %s to %s"
            .formatted(Movements.origin(plan, flight), Movements.destination(plan, flight));
    Scale y = frame.vertical(route, metres.getMin(), metres.getMax(), 10);
    double margin = Math.max(10_000, (ms.getMax() - ms.getMin()) * MARGIN_SHARE);
    Scale x = frame.clock(ms.getMin() - margin, ms.getMax() + margin);
    Rectangle plot = frame.plot();
    pen.gc().setClipping(plot.x, plot.y - 4, plot.width, plot.height + 8);
    for (Phase phase : Phase.of(plan, flight)) {
      if (phase.activity() == Activity.PUSHBACK) {
        Rectangle band = span(x, phase.fromMs(), phase.untilMs(), plot);
        shade(pen, band, Hues.of(Activity.PUSHBACK), 25);
        name(pen, band, "pushback");
      }
    }
    shown.flight().causes().forEach(cause -> drawCause(pen, shown.analysis(), cause, x, plot));
    pen.polyline(pixels(shown.own(), x, y), 4, pen.inks().text());
    for (int index = 0; index < shown.others().size(); index++) {
      drawTrace(pen, shown.others().get(index), pen.inks().series(index), x, y);
    }
    cursor.draw(pen, x, plot);
  }

  /** A detour is no stretch of standing still, so it is marked where it begins. */
  private static void drawCause(Pen pen, Analysis analysis, Cause cause, Scale x, Rectangle plot) {
    boolean detour = cause.part() == Part.DETOUR;
    Rectangle band = span(x, cause.atMs(), cause.atMs() + (detour ? 0 : cause.ms()), plot);
    shade(pen, band, Hues.of(cause.part()), detour ? 200 : 55);
    String label = Keywords.of(cause.part()) + " " + Figures.seconds(cause.ms()) + " s";
    name(
        pen,
        detour ? new Rectangle(band.x, band.y + pen.lineHeight(), plot.width, 0) : band,
        label);
    pen.mark(band, () -> analysis.sentence(cause), null);
  }

  private static Rectangle span(Scale x, long fromMs, long untilMs, Rectangle plot) {
    return new Rectangle(
            x.pixel(fromMs), plot.y, Math.max(3, x.pixel(untilMs) - x.pixel(fromMs)), plot.height)
        .intersection(plot);
  }

  private static void shade(Pen pen, Rectangle band, Color colour, int alpha) {
    pen.gc().setAlpha(alpha);
    pen.fill(band, colour);
    pen.gc().setAlpha(255);
  }

  private static void name(Pen pen, Rectangle band, String label) {
    if (pen.width(label) + 8 < band.width) {
      pen.text(label, band.x + 7, band.y + pen.lineHeight() / 2 + 2, SWT.LEFT, pen.inks().text());
    }
  }

  private static void drawTrace(Pen pen, Trace trace, Color colour, Scale x, Scale y) {
    boolean named = false;
    for (List<Waypoint> line : trace.lines()) {
      int[] points = pixels(line, x, y);
      pen.polyline(points, 2, colour);
      // One that only crosses the route is a line too short to see.
      pen.gc().setBackground(colour);
      pen.gc().fillOval(points[0] - 3, points[1] - 3, 7, 7);
      for (int i = 0; i < points.length; i += 2) {
        pen.mark(
            new Rectangle(points[i] - 8, points[i + 1] - 8, 16, 16),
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
        pen.text(trace.id(), x.pixel(at.timeMs()) - 4, up, SWT.RIGHT, colour);
      }
    }
  }

  private static int[] pixels(List<Waypoint> line, Scale x, Scale y) {
    return line.stream()
        .flatMapToInt(at -> IntStream.of(x.pixel(at.timeMs()), y.pixel(at.metres())))
        .toArray();
  }
}
