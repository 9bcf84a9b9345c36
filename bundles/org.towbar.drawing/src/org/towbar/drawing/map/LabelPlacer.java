package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.towbar.drawing.Box;
import org.towbar.drawing.Typeface;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;

/**
 * Chooses the labels for one scale, the most important first, leaving out those with no room. It
 * looks at the whole airport and not just the picture, so labels stay put while the map is panned.
 */
final class LabelPlacer {
  private static final double REPEAT_PIXELS = 340;
  private static final double SHORTEST_NAMED_PIXELS = 35;
  private static final double STANDS_FROM_SPACING_PIXELS = 18;
  private static final double HOLDING_POINTS_FROM = 0.6;
  private static final double RUNWAY_CLEARANCE_PIXELS = 12;
  private static final int MOST_PLACES_ON_AN_EDGE = 64;

  private final MapPen pen;
  private final AirportMap airport;
  private final Viewport viewport;
  private final LabelSpace space;
  private final List<MapLabel> placed = new ArrayList<>();

  private LabelPlacer(MapPen pen, AirportMap airport) {
    this.pen = pen;
    this.airport = airport;
    viewport = pen.viewport();
    space = new LabelSpace(viewport.pixelsPerMetre());
  }

  static List<MapLabel> place(MapPen pen, AirportMap airport) {
    LabelPlacer placer = new LabelPlacer(pen, airport);
    placer.placeRunways();
    placer.placeStands();
    placer.placeTerminals();
    placer.placeHoldingPoints();
    placer.placeTaxiways();
    return placer.placed;
  }

  private void placeRunways() {
    for (RunwayStrip strip : airport.strips()) {
      double clear = viewport.pixels(strip.widthMetres() / 2) + 5;
      for (RunwayEnd end : strip.runway().ends()) {
        for (int turn : new int[] {180, 90, 270}) {
          double bearing = strip.bearingFrom(end) + turn;
          if (add(beside(MapLabel.Style.RUNWAY, end.name(), end.threshold(), bearing, clear), 1)) {
            break;
          }
        }
      }
    }
  }

  private void placeStands() {
    if (viewport.pixels(airport.standSpacingMetres()) < STANDS_FROM_SPACING_PIXELS) {
      return;
    }
    double size = MapPainter.standPixels(viewport);
    int symbol = (int) size;
    // No number may hide another stand's arrowhead.
    airport
        .stands()
        .forEach(
            stand ->
                space.take(
                    new MapLabel(
                        MapLabel.Style.STAND,
                        "",
                        Optional.empty(),
                        stand.node().position(),
                        0,
                        0,
                        symbol,
                        symbol)));
    // Numbers go ahead of their stands. Close up, one with no room there tries the other sides.
    int[] turns =
        viewport.pixelsPerMetre() >= HOLDING_POINTS_FROM
            ? new int[] {0, 90, 270, 180}
            : new int[] {0};
    List<AirportMap.Mark> left = new ArrayList<>(airport.stands());
    left.removeIf(stand -> stand.node().name().isEmpty());
    for (int turn : turns) {
      left.removeIf(stand -> placeStand(stand.node(), stand.bearing() + turn, size * 0.8 + 3));
    }
  }

  private boolean placeStand(Node stand, double bearing, double clear) {
    MapLabel label = beside(MapLabel.Style.STAND, stand.name(), stand.position(), bearing, clear);
    return add(label.about(new MapHit.OnNode(stand)), 2.5);
  }

  private void placeTerminals() {
    Set<String> named = new HashSet<>();
    for (AreaShape patch : airport.patches()) {
      String name = patch.area().name();
      if (patch.area().kind() == Area.Kind.TERMINAL
          && !name.isEmpty()
          && !named.contains(name)
          && centred(MapLabel.Style.TERMINAL, name, patch.extent().centre()).width()
              < viewport.pixels(patch.extent().widthMetres())) {
        patch.spans().stream()
            .filter(span -> placeTerminal(patch, span))
            .findFirst()
            .ifPresent(span -> named.add(name));
      }
    }
  }

  private boolean placeTerminal(AreaShape patch, AreaShape.Span span) {
    MapLabel label = centred(MapLabel.Style.TERMINAL, patch.area().name(), span.middle());
    double half = viewport.metres(label.height() * 0.3);
    return label.width() < viewport.pixels(span.widthMetres())
        && patch.contains(span.middle().plus(0, half))
        && patch.contains(span.middle().plus(0, -half))
        && add(label, 2);
  }

  private void placeHoldingPoints() {
    if (viewport.pixelsPerMetre() < HOLDING_POINTS_FROM) {
      return;
    }
    double clear = viewport.pixels(EdgeShape.TAXIWAY_WIDTH_METRES / 2) + 3;
    for (AirportMap.Mark hold : airport.holdingPoints()) {
      Node node = hold.node();
      if (!node.name().isEmpty()) {
        add(
            beside(
                    MapLabel.Style.HOLDING_POINT,
                    node.name(),
                    node.position(),
                    hold.bearing() + 90,
                    clear)
                .about(new MapHit.OnNode(node)),
            2);
      }
    }
  }

  private void placeTaxiways() {
    Map<String, List<EdgeShape>> byName = new HashMap<>();
    Map<String, Double> metresByName = new TreeMap<>();
    for (EdgeShape way : airport.ways()) {
      Edge edge = way.edge();
      if (!edge.name().isEmpty()
          && (edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON)) {
        String sign = Edge.designator(edge.name());
        byName.computeIfAbsent(sign, name -> new ArrayList<>()).add(way);
        metresByName.merge(sign, way.lengthMetres(), Double::sum);
      }
    }
    metresByName.entrySet().stream()
        .filter(
            entry ->
                viewport.pixels(entry.getValue())
                    >= SHORTEST_NAMED_PIXELS + 12 * entry.getKey().length())
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            entry -> placeTaxiway(entry.getKey(), byName.getOrDefault(entry.getKey(), List.of())));
  }

  private void placeTaxiway(String name, List<EdgeShape> ways) {
    // From afar, signs that merely did not touch would still bury the pavement.
    double gap = Math.max(6, Math.min(24, 4 / viewport.pixelsPerMetre()));
    double repeatMetres = viewport.metres(REPEAT_PIXELS);
    List<Point> signs = new ArrayList<>();
    for (EdgeShape way :
        ways.stream()
            .sorted(Comparator.comparingDouble(LabelPlacer::fitness).reversed())
            .toList()) {
      int places =
          (int) Math.min(MOST_PLACES_ON_AN_EDGE, 1 + way.lengthMetres() / repeatMetres / 1.5);
      // A one-way edge has its arrow in the middle.
      double offset = way.edge().oneWay() ? 0.3 : 0.5;
      for (int i = 0; i < places; i++) {
        double along = way.lengthMetres() * (i + offset) / places;
        Point at = way.line().pointAt(along);
        if (signs.stream().allMatch(sign -> sign.distanceTo(at) >= repeatMetres)
            && isOffRunways(at)
            && add(
                centred(MapLabel.Style.TAXIWAY, name, at)
                    .about(new MapHit.OnEdge(way.edge(), at, along)),
                gap)) {
          signs.add(at);
        }
      }
    }
  }

  /** Long and straight is best: a sign on a fillet would seem to name the other taxiway. */
  private static double fitness(EdgeShape way) {
    double chord = way.line().pointAt(0).distanceTo(way.line().pointAt(way.lengthMetres()));
    return chord * Math.pow(chord / Math.max(1, way.lengthMetres()), 12);
  }

  private boolean isOffRunways(Point at) {
    return airport.strips().stream()
        .allMatch(strip -> viewport.pixels(strip.metresFrom(at)) > RUNWAY_CLEARANCE_PIXELS);
  }

  private MapLabel centred(MapLabel.Style style, String text, Point anchor) {
    Box box =
        switch (style) {
          case TERMINAL -> pen.textBounds(text, 0, 0);
          case STAND -> pen.surface().measure(text, Typeface.SMALL_BOLD);
          default -> pen.tagBounds(text, 0, 0);
        };
    return new MapLabel(style, text, Optional.empty(), anchor, 0, 0, box.width(), box.height());
  }

  /** A label that begins so many pixels from its anchor, in a direction. */
  private MapLabel beside(
      MapLabel.Style style, String text, Point anchor, double bearing, double clear) {
    MapLabel label = centred(style, text, anchor);
    double east = Math.sin(Math.toRadians(bearing));
    double north = Math.cos(Math.toRadians(bearing));
    double toRim = Math.min(label.width() / Math.abs(east), label.height() / Math.abs(north)) / 2;
    double away = clear + toRim;
    return new MapLabel(
        style,
        text,
        Optional.empty(),
        anchor,
        east * away,
        -north * away,
        label.width(),
        label.height());
  }

  private boolean add(MapLabel label, double gapPixels) {
    return space.claim(label, gapPixels) && placed.add(label);
  }
}
