package org.towbar.ui.results.internal.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Aircraft;
import org.towbar.analysis.replay.Replay;
import org.towbar.drawing.Box;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Clock;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.report.pictures.HeatOverlay;
import org.towbar.report.pictures.Hues;
import org.towbar.report.pictures.ParkedAircraft;
import org.towbar.ui.results.internal.Workspace;

/** The aircraft at the replay's time, over the edges that they block. */
final class TrafficOverlay implements Overlay {
  private static final double SMALLEST_SPAN_PIXELS = 20;
  private static final int[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private final Plan plan;
  private final Replay replay;
  private final List<ParkedAircraft> parked;
  private final Workspace workspace;
  private final Supplier<List<Box>> signs;

  TrafficOverlay(Plan plan, Replay replay, Workspace workspace, Supplier<List<Box>> signs) {
    this.signs = signs;
    this.plan = plan;
    this.replay = replay;
    parked = ParkedAircraft.of(plan);
    this.workspace = workspace;
  }

  List<Aircraft> aircraft() {
    return replay.at(workspace.time().ms());
  }

  PlannedFlight flight(Aircraft aircraft) {
    return plan.flights().get(aircraft.flight());
  }

  Optional<Aircraft> at(Point point, Viewport viewport) {
    return aircraft().stream()
        .filter(each -> each.position().distanceTo(point) <= spanMetres(each, viewport) * 0.6)
        .min(Comparator.comparingDouble(each -> each.position().distanceTo(point)));
  }

  private double spanMetres(Aircraft aircraft, Viewport viewport) {
    return Math.max(
        flight(aircraft).aircraftType().spanMetres(), viewport.metres(SMALLEST_SPAN_PIXELS));
  }

  @Override
  public void paint(MapPen pen) {
    for (ParkedAircraft each : parked) {
      if (each.isThereAt(workspace.time().ms()) && pen.shows(each.position(), 80)) {
        pen.aircraft(
            each.position(),
            each.headingDegrees(),
            each.spanMetres(),
            ParkedAircraft.colour(pen.palette()));
      }
    }
    List<Aircraft> inView =
        aircraft().stream().filter(each -> pen.shows(each.position(), 80)).toList();
    Box picture = new Box(0, 0, pen.viewport().width(), pen.viewport().height());
    List<Box> taken = new ArrayList<>(signs.get().stream().filter(picture::intersects).toList());
    for (Aircraft each : inView) {
      double span = spanMetres(each, pen.viewport());
      if (isSelected(each)) {
        pen.ring(each.position(), pen.viewport().pixels(span) * 0.7, pen.colour(Ink.ROUTE), 2.5);
      }
      pen.aircraft(
          each.position(), each.headingDegrees(), span, Hues.of(each.activity()).in(pen.palette()));
      int half = (int) (pen.viewport().pixels(span) * 0.4);
      taken.add(
          new Box(
              (int) pen.viewport().x(each.position()) - half,
              (int) pen.viewport().y(each.position()) - half,
              2 * half,
              2 * half));
    }
    inView.stream()
        .sorted(Comparator.comparing(each -> !isSelected(each)))
        .forEach(each -> label(pen, each, taken));
    MapLegend.paint(pen, Clock.format(workspace.time().ms()), Hues.activityKeys(pen.palette()));
  }

  private boolean isSelected(Aircraft aircraft) {
    return workspace.selection().get().flights().contains(flight(aircraft).id());
  }

  void lightBlockedEdges(MapPen pen) {
    List<Aircraft> all = aircraft();
    for (Activity activity : Activity.values()) {
      lightBlockedEdges(pen, all, activity);
    }
  }

  private void lightBlockedEdges(MapPen pen, List<Aircraft> all, Activity activity) {
    var lines = pen.shapes();
    all.stream()
        .filter(each -> each.activity() == activity)
        .flatMap(each -> each.blockedLinks().stream())
        .forEach(link -> lines.line(HeatOverlay.line(plan.network(), link)));
    pen.translucent(
        activity == Activity.TAXI ? 0.3 : 0.55,
        () ->
            lines.stroke(
                Hues.of(activity).in(pen.palette()), Math.max(6, pen.viewport().pixels(14))));
  }

  /**
   * Takes the first side of the aircraft that has no sign, aircraft or label; one with none goes
   * unlabelled.
   */
  private void label(MapPen pen, Aircraft aircraft, List<Box> taken) {
    // The state is also spelt out, so that colour is not the only sign of it.
    String text =
        flight(aircraft).id()
            + (aircraft.activity() == Activity.TAXI ? "" : " " + Keywords.of(aircraft.activity()));
    Viewport viewport = pen.viewport();
    Box size = pen.tagBounds(text, 0, 0);
    double clear = viewport.pixels(spanMetres(aircraft, viewport)) * 0.6 + 2;
    for (int[] side : SIDES) {
      double x = viewport.x(aircraft.position()) + side[0] * (clear + size.width() / 2.0);
      double y = viewport.y(aircraft.position()) + side[1] * (clear + size.height() / 2.0);
      Box box = pen.tagBounds(text, x, y);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        boolean selected = isSelected(aircraft);
        pen.tag(
            text,
            x,
            y,
            pen.colour(selected ? Ink.PAPER : Ink.TEXT),
            pen.colour(selected ? Ink.ROUTE : Ink.PAPER));
        return;
      }
    }
  }
}
