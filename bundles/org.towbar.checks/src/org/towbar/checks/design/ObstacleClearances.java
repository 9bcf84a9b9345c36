package org.towbar.checks.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.towbar.checks.Finding;
import org.towbar.checks.Shortfall;
import org.towbar.checks.Subject;
import org.towbar.model.AircraftType;
import org.towbar.model.Area;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Footprint;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;
import org.towbar.model.WingspanCode;

/**
 * Measures from a layout's buildings and parked aircraft to its taxiways, and between the aircraft.
 */
final class ObstacleClearances {
  private static final double TOUCHING_METRES = 0.01;

  private final DesignRules rules;
  private final SpatialIndex<Obstacle> index = new SpatialIndex<>();
  private final List<Obstacle> parked = new ArrayList<>();

  /** A building, or the largest aircraft on a stand. */
  private record Obstacle(int number, String words, Polyline ring, Optional<Node> stand) {
    /** From a line to the obstacle, with no length if the line enters it. */
    Shortfall shortfall(Polyline line, double neededMetres) {
      Polyline gap =
          ring.encloses(line.start())
              ? Polyline.of(line.start(), line.start())
              : line.shortestLineTo(ring);
      return new Shortfall(gap.start(), gap.end(), neededMetres);
    }
  }

  ObstacleClearances(DesignRules rules) {
    this.rules = rules;
    int count = 0;
    for (Area area : rules.layout().areas()) {
      if (area.kind() == Area.Kind.TERMINAL && area.outline().size() > 2) {
        String words = area.name().isEmpty() ? "a building" : "the building " + area.name();
        index.add(
            new Obstacle(count++, words, Polyline.around(area.outline()), Optional.empty()),
            area.outline());
      }
    }
    for (Node stand : rules.layout().stands()) {
      AircraftType aircraft = rules.aircraft(stand);
      Optional<Footprint> footprint = Footprint.of(rules.layout(), stand, aircraft);
      if (footprint.isPresent()) {
        List<Point> outline = footprint.get().outline();
        Obstacle obstacle =
            new Obstacle(
                count++,
                "a " + aircraft.code() + " aircraft on stand " + stand.label(),
                Polyline.around(outline),
                Optional.of(stand));
        index.add(obstacle, outline);
        parked.add(obstacle);
      }
    }
  }

  /** What an aircraft of a code letter would pass too closely on an edge. */
  List<Breach> breaches(Edge edge, WingspanCode letter) {
    return breaches(edge, letter, obstacle -> true);
  }

  private List<Breach> breaches(Edge edge, WingspanCode letter, Predicate<Obstacle> counted) {
    Polyline line = rules.layout().line(edge);
    double needed =
        rules.metres(
            edge.kind() == EdgeKind.TAXIWAY
                ? Clearance.TAXIWAY_TO_OBJECT
                : Clearance.TAXILANE_TO_OBJECT,
            letter);
    List<Breach> breaches = new ArrayList<>();
    for (Obstacle obstacle : index.near(line.points(), needed)) {
      Shortfall shortfall = obstacle.shortfall(line, needed);
      if (Breach.counts(shortfall) && counted.test(obstacle)) {
        String code = obstacle.stand().isPresent() ? "clearance-parked" : "clearance-building";
        breaches.add(
            new Breach(
                code,
                edge,
                letter,
                obstacle.words(),
                obstacle.number(),
                obstacle.stand().map(Subject::of).stream().toList(),
                shortfall));
      }
    }
    return breaches;
  }

  /**
   * The lead-ins that run through the aircraft on another stand. Stands that overlap or exclude
   * each other are left out, since their lead-ins are meant to share the ground.
   */
  List<Breach> throughOtherStands() {
    List<Breach> breaches = new ArrayList<>();
    for (Obstacle own : parked) {
      Node stand = own.stand().orElseThrow();
      for (Edge leadIn : rules.layout().edgesAt(stand.id())) {
        for (Breach breach : breaches(leadIn, rules.code(leadIn), other -> isApart(own, other))) {
          if (!leadIn.closed() && breach.shortfall().foundMetres() < TOUCHING_METRES) {
            breaches.add(breach);
          }
        }
      }
    }
    return breaches;
  }

  private boolean isApart(Obstacle own, Obstacle other) {
    return other
            .stand()
            .filter(stand -> !rules.excludeEachOther(stand, own.stand().orElseThrow()))
            .isPresent()
        && own.number() != other.number()
        && other.shortfall(own.ring(), 0).foundMetres() >= TOUCHING_METRES;
  }

  /** Each two stands that may be used at once, and whose largest aircraft would stand too close. */
  List<Finding> betweenStands() {
    List<Finding> findings = new ArrayList<>();
    double most = rules.mostMetres(Clearance.STAND_TO_STAND);
    for (Obstacle one : parked) {
      for (Obstacle other : index.near(one.ring().points(), most)) {
        if (other.number() > one.number()) {
          between(one, other).ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private Optional<Finding> between(Obstacle one, Obstacle other) {
    Node first = one.stand().orElseThrow();
    Node second = other.stand().orElseThrow();
    WingspanCode letter =
        WingspanCode.of(
            Math.max(rules.aircraft(first).spanMetres(), rules.aircraft(second).spanMetres()));
    Shortfall shortfall =
        other.shortfall(one.ring(), rules.metres(Clearance.STAND_TO_STAND, letter));
    if (!Breach.counts(shortfall) || rules.excludeEachOther(first, second)) {
      return Optional.empty();
    }
    String found = Figures.rounded(shortfall.foundMetres(), 1);
    String message =
        "The largest aircraft on stands %s and %s %s; code %s needs %s m"
            .formatted(
                first.label(),
                second.label(),
                found.equals("0") ? "overlap" : "are " + found + " m apart",
                letter,
                Figures.rounded(shortfall.neededMetres(), 1));
    return Optional.of(
        Finding.warning("clearance-stands", message)
            .about(first)
            .about(second)
            .measured(shortfall));
  }
}
