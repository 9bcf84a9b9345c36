package org.towbar.checks.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towbar.checks.Shortfall;
import org.towbar.checks.Subject;
import org.towbar.checks.internal.Wording;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;
import org.towbar.model.WingspanCode;

/**
 * Measures between taxiways that run side by side. Lines that meet or cross come close by design,
 * so only straight pieces that are nearly parallel and abeam of each other count.
 */
final class ParallelClearances {
  private static final double PARALLEL_DEGREES = 5;

  /** A curve that joins a taxiway is parallel to it for a shorter way than this. */
  private static final double SHORTEST_STRETCH_METRES = 40;

  /** Nearer lines than this are one taxiway, drawn twice or about to fork. */
  private static final double SAME_LINE_METRES = 5;

  private final DesignRules rules;
  private final List<Abeam> stretches = new ArrayList<>();

  private record Straight(Edge edge, Point start, Point end) {
    double bearing() {
      return start.bearingTo(end);
    }
  }

  /** Two pieces side by side: for how far, and where they are nearest. */
  private record Abeam(Edge edge, Edge other, double lengthMetres, Point from, Point to) {}

  ParallelClearances(DesignRules rules) {
    this.rules = rules;
    double most =
        Math.max(
            rules.mostMetres(Clearance.TAXIWAY_TO_TAXIWAY),
            rules.mostMetres(Clearance.TAXILANE_TO_TAXILANE));
    SpatialIndex<Straight> earlier = new SpatialIndex<>();
    for (Edge edge : rules.taxiways()) {
      List<Point> points = rules.layout().line(edge).points();
      for (int i = 1; i < points.size(); i++) {
        Straight piece = new Straight(edge, points.get(i - 1), points.get(i));
        List<Point> ends = points.subList(i - 1, i + 1);
        earlier.near(ends, most).forEach(other -> abeam(piece, other).ifPresent(stretches::add));
        earlier.add(piece, ends);
      }
    }
  }

  private static Optional<Abeam> abeam(Straight one, Straight other) {
    double bearing = one.bearing();
    double angle = Polyline.angleBetween(bearing, other.bearing());
    if (one.edge() == other.edge() || Math.min(angle, 180 - angle) > PARALLEL_DEGREES) {
      return Optional.empty();
    }
    double a = one.start().metresAlong(bearing, other.start());
    double b = one.start().metresAlong(bearing, other.end());
    double first = Math.max(0, Math.min(a, b));
    double last = Math.min(one.start().distanceTo(one.end()), Math.max(a, b));
    if (last <= first) {
      return Optional.empty();
    }
    return Stream.of(first, last)
        .map(along -> one.start().ahead(bearing, along))
        .map(
            at ->
                new Abeam(
                    one.edge(),
                    other.edge(),
                    last - first,
                    at,
                    at.nearestOn(other.start(), other.end())))
        .min(Comparator.comparingDouble(found -> found.from().distanceTo(found.to())))
        .filter(found -> found.from().distanceTo(found.to()) >= SAME_LINE_METRES);
  }

  /** The breaches if each edge carries the given code letter. Each names both of its edges. */
  List<Breach> breaches(Function<Edge, WingspanCode> letters) {
    List<Breach> breaches = new ArrayList<>();
    // Junctions cut a taxiway into short edges, so the length is summed over those at each node.
    Map<String, Double> metresAtNode = new HashMap<>();
    for (Abeam stretch : stretches) {
      Breach breach =
          measure(stretch, letters.apply(stretch.edge()), letters.apply(stretch.other()));
      if (Breach.counts(breach.shortfall())) {
        breaches.add(breach);
        Stream.of(breach.edge().from(), breach.edge().to())
            .forEach(node -> metresAtNode.merge(node, stretch.lengthMetres(), Double::sum));
      }
    }
    breaches.removeIf(
        breach ->
            Stream.of(breach.edge().from(), breach.edge().to())
                .allMatch(node -> metresAtNode.getOrDefault(node, 0.0) < SHORTEST_STRETCH_METRES));
    return breaches;
  }

  /** Each aircraft needs its own half of the separation, so two code letters need the mean. */
  private Breach measure(Abeam stretch, WingspanCode letter, WingspanCode otherLetter) {
    boolean lanes =
        stretch.edge().kind() == EdgeKind.APRON && stretch.other().kind() == EdgeKind.APRON;
    Clearance row = lanes ? Clearance.TAXILANE_TO_TAXILANE : Clearance.TAXIWAY_TO_TAXIWAY;
    double needed = (rules.metres(row, letter) + rules.metres(row, otherLetter)) / 2;
    // Whichever was drawn first, two taxiways are named in the same order and so make one finding.
    boolean swap =
        Breach.taxiwayKey(stretch.edge()).compareTo(Breach.taxiwayKey(stretch.other())) > 0;
    Edge other = swap ? stretch.edge() : stretch.other();
    String words =
        Wording.edge(other)
            + (letter == otherLetter ? "" : ", which is code " + (swap ? letter : otherLetter));
    return new Breach(
        "clearance-taxiways",
        swap ? stretch.other() : stretch.edge(),
        swap ? otherLetter : letter,
        words,
        Breach.taxiwayKey(other),
        List.of(Subject.of(other)),
        new Shortfall(stretch.from(), stretch.to(), needed));
  }
}
