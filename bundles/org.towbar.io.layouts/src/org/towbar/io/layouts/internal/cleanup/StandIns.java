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

/** Finds stands where no parking position is mapped: numbered dead ends, and gates. */
final class StandIns {
  private static final Pattern STAND_NUMBER = Pattern.compile("\\d{1,4} ?[A-Za-z]?");
  private static final double LONGEST_SPUR_METRES = 200;

  /** One numbered dead end may well be a taxiway; a row of them is stands. */
  private static final int FEWEST_SPURS = 3;

  private static final double ROW_METRES = 400;

  /** A gate this near to a stand serves that stand, perhaps by bus from along the pier. */
  private static final double SERVED_METRES = 200;

  private StandIns() {}

  static List<LeadIn> find(Survey survey, Graph graph, List<LeadIn> mapped, Report report) {
    List<LeadIn> found = new ArrayList<>(mapped.isEmpty() ? spurs(graph, report) : List.of());
    Grid<Point> stands = new Grid<>();
    Set<String> names = new HashSet<>();
    for (LeadIn leadIn : mapped.isEmpty() ? found : mapped) {
      stands.add(leadIn.position(), leadIn.position(), leadIn.position());
      names.add(leadIn.stand().name().toUpperCase(Locale.ROOT));
    }
    for (StandPoint gate : StandLines.distinct(survey.gates(), report)) {
      Point at = gate.position();
      boolean served =
          !gate.name().isEmpty() && names.contains(gate.name().toUpperCase(Locale.ROOT))
              || stands.near(at, at, SERVED_METRES).stream()
                  .anyMatch(stand -> stand.distanceTo(at) <= SERVED_METRES);
      if (served) {
        report.skip("gates that have a stand");
      } else if (graph.nearest(at, Approaches.FARTHEST_METRES, Segment::isTaxiway).isEmpty()) {
        report.skip("gates far from any taxiway");
      } else {
        found.add(LeadIn.of(gate));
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
  private static List<LeadIn> spurs(Graph graph, Report report) {
    List<Run> spurs = new ArrayList<>();
    for (Joint tip : graph.joints()) {
      if (tip.isDeadEnd() && STAND_NUMBER.matcher(tip.segments.get(0).traits.name()).matches()) {
        Traits traits = tip.segments.get(0).traits;
        Run run =
            Run.from(
                tip,
                tip.segments.get(0),
                joint ->
                    joint.isBend()
                        && joint.segments.stream().allMatch(one -> one.traits.equals(traits)));
        if (run.metres() <= LONGEST_SPUR_METRES
            && (run.end().degree() > 1 || touchesAnother(run, graph))
            && run.end().kind != NodeKind.RUNWAY) {
          spurs.add(run);
        }
      }
    }
    List<LeadIn> leadIns = new ArrayList<>();
    for (Run spur : spurs.stream().filter(one -> isInRow(one, spurs)).toList()) {
      String name = spur.segments().get(0).traits.name();
      List<Point> points = spur.line().points();
      spur.segments().forEach(graph::remove);
      leadIns.add(new LeadIn(StandPoint.of(points.get(0), name), points));
      report.repair("spur-as-stand", "Made a stand of the dead-end taxiway " + name, null);
    }
    return leadIns;
  }

  private static boolean touchesAnother(Run run, Graph graph) {
    return graph
        .nearest(
            run.end().position, Stands.SHORTEST_METRES, other -> !run.segments().contains(other))
        .isPresent();
  }

  private static boolean isInRow(Run spur, List<Run> spurs) {
    return spurs.stream()
            .filter(other -> other.end().position.distanceTo(spur.end().position) <= ROW_METRES)
            .limit(FEWEST_SPURS)
            .count()
        == FEWEST_SPURS;
  }
}
