package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.SpatialIndex;

/** Finds stands where no parking position is mapped: numbered dead ends, and gates. */
final class ImpliedStands {
  private static final Pattern STAND_NUMBER = Pattern.compile("\\d{1,4} ?[A-Za-z]?");
  private static final double LONGEST_SPUR_METRES = 200;

  /** One numbered dead end may well be a taxiway; a row of them is stands. */
  private static final int FEWEST_SPURS = 3;

  private static final double ROW_METRES = 400;

  /** A gate this near to a stand serves that stand, perhaps by bus from along the pier. */
  static final double SERVED_METRES = 200;

  private ImpliedStands() {}

  static List<TracedLeadIn> find(
      Survey survey, RepairGraph graph, List<TracedLeadIn> mapped, RepairLog report) {
    List<TracedLeadIn> found = new ArrayList<>(mapped.isEmpty() ? spurs(graph, report) : List.of());
    SpatialIndex<Point> stands = new SpatialIndex<>();
    Set<String> names = new HashSet<>();
    for (TracedLeadIn leadIn : mapped.isEmpty() ? found : mapped) {
      stands.add(leadIn.position(), List.of(leadIn.position()));
      names.add(leadIn.stand().name().toUpperCase(Locale.ROOT));
    }
    for (StandPoint gate : StandLines.distinct(survey.gates(), report)) {
      Point at = gate.position();
      boolean served =
          !gate.name().isEmpty() && names.contains(gate.name().toUpperCase(Locale.ROOT))
              || stands.near(List.of(at), SERVED_METRES).stream()
                  .anyMatch(stand -> stand.distanceTo(at) <= SERVED_METRES);
      if (served) {
        report.skip("gates that have a stand");
      } else if (graph.nearest(at, Approaches.FARTHEST_METRES, Segment::isTaxiway).isEmpty()) {
        report.skip("gates far from any taxiway");
      } else {
        found.add(TracedLeadIn.of(gate));
        String which = gate.name().isEmpty() ? "an unnamed gate" : "gate " + gate.name();
        report.repair(
            "gate-as-stand",
            "Used " + which + " as a stand, since no parking position is mapped there",
            null);
      }
    }
    return found;
  }

  /**
   * Before the parking position had a tag, lead-ins were mapped as taxiways named for the stand.
   */
  private static List<TracedLeadIn> spurs(RepairGraph graph, RepairLog report) {
    List<Chain> spurs = new ArrayList<>();
    for (Joint tip : graph.joints()) {
      if (tip.isDeadEnd() && STAND_NUMBER.matcher(tip.segments.get(0).traits.name()).matches()) {
        Traits traits = tip.segments.get(0).traits;
        Chain chain =
            Chain.from(
                tip,
                tip.segments.get(0),
                joint ->
                    joint.isBend()
                        && joint.segments.stream().allMatch(one -> one.traits.equals(traits)));
        if (chain.metres() <= LONGEST_SPUR_METRES
            && (chain.end().degree() > 1 || touchesAnother(chain, graph))
            && chain.end().kind != NodeKind.RUNWAY) {
          spurs.add(chain);
        }
      }
    }
    List<TracedLeadIn> leadIns = new ArrayList<>();
    for (Chain spur : spurs.stream().filter(one -> isInRow(one, spurs)).toList()) {
      String name = spur.segments().get(0).traits.name();
      List<Point> points = spur.line().points();
      spur.segments().forEach(graph::remove);
      leadIns.add(new TracedLeadIn(StandPoint.of(points.get(0), name), points));
      report.repair("spur-as-stand", "Made a stand of the dead-end taxiway " + name, null);
    }
    return leadIns;
  }

  private static boolean touchesAnother(Chain chain, RepairGraph graph) {
    return graph
        .nearest(
            chain.end().position,
            StandJoining.SHORTEST_METRES,
            other -> !chain.segments().contains(other))
        .isPresent();
  }

  private static boolean isInRow(Chain spur, List<Chain> spurs) {
    return spurs.stream()
            .filter(other -> other.end().position.distanceTo(spur.end().position) <= ROW_METRES)
            .limit(FEWEST_SPURS)
            .count()
        == FEWEST_SPURS;
  }
}
