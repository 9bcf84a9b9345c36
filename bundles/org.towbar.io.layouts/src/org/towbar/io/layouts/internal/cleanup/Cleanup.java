package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.model.Area;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/** The one clean-up that every map goes through. */
public final class Cleanup {
  private static final int MOST_POINTS = 150_000;
  private static final int MOST_STANDS = 10_000;
  private static final int MOST_RUNWAY_PIECES = 500;

  private Cleanup() {}

  /** The repaired layout as a scenario without flights, and what was done to it. */
  public static Imported run(
      Survey survey, Input input, String name, String credit, Progress progress)
      throws BadInputException {
    refuseIfTooLarge(survey, input);
    RepairLog report = new RepairLog(survey);
    RepairGraph graph = RepairGraph.of(survey, progress);
    List<AssembledRunway> axes = RunwayAssembly.assemble(survey, report);
    List<List<Joint>> runways = RunwayJunctions.lay(axes, graph, report);

    StandLines lines = StandLines.resolve(survey, graph, report);
    List<TracedLeadIn> leadIns = new ArrayList<>(lines.leadIns());
    GateNames.lend(survey.gates(), leadIns, report);
    leadIns.addAll(ImpliedStands.find(survey, graph, leadIns, report));
    Gaps.close(graph, axes, leadIns, report);

    Approaches approaches = new Approaches(graph, survey.areas());
    lines.addLanes(approaches);
    List<Joint> stands = StandJoining.join(leadIns, graph, approaches, report);

    HoldingPoints.mark(survey, graph);
    Backtracking.allow(runways, stands, graph, report);
    Taxilanes.mark(graph, survey.areas());
    CodeLetters.reconcile(stands, graph, report);

    EdgeAssembly assembly = EdgeAssembly.of(graph);
    List<Area> areas = new ArrayList<>(survey.pavements());
    areas.addAll(survey.areas());
    Layout layout = new Layout(assembly.nodes(), assembly.edges(), areas, survey.origin(), null);
    layout =
        ThresholdMarks.addTo(GateNames.link(survey.gates(), layout), survey.thresholds())
            .withCode(survey.code());
    Scenario scenario = Scenario.of(name, layout, List.of()).withCredit(credit);
    return new Imported(scenario, report.notes(assembly), survey.skipped());
  }

  private static void refuseIfTooLarge(Survey survey, Input input) throws BadInputException {
    int points =
        survey.taxiways().stream().mapToInt(line -> line.points().size()).sum()
            + survey.standLines().stream().mapToInt(line -> line.points().size()).sum();
    int stands = survey.standLines().size() + survey.standPoints().size() + survey.gates().size();
    requireAtMost(MOST_POINTS, points, "points on its lines", input);
    requireAtMost(MOST_STANDS, stands, "stands and gates", input);
    requireAtMost(MOST_RUNWAY_PIECES, survey.runways().size(), "pieces of runway", input);
  }

  private static void requireAtMost(int limit, int count, String what, Input input)
      throws BadInputException {
    if (count > limit) {
      throw input.error(0, "The airport has " + count + " " + what + ", but the limit is " + limit);
    }
  }
}
