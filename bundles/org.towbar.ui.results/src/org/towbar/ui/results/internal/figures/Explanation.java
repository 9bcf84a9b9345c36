package org.towbar.ui.results.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.EdgeWaiting;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Moments;
import org.towbar.analysis.Movements;
import org.towbar.analysis.StandBlame;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Unrouted;
import org.towbar.ui.results.internal.Facts;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.workspace.Selection;

/** The Summary's lines about whatever is selected: a flight, a stand or an edge. */
final class Explanation {
  private static final int MOST_CAUSES = 4;

  private final Analysis analysis;
  private final Plan plan;
  private final Workspace workspace;
  private final List<Facts.Line> lines = new ArrayList<>();

  private Explanation(Analysis analysis, Workspace workspace) {
    this.analysis = analysis;
    this.workspace = workspace;
    plan = analysis.plan();
  }

  static List<Facts.Line> of(Selection selection, Analysis analysis, Workspace workspace) {
    Explanation explanation = new Explanation(analysis, workspace);
    selection.firstFlight().ifPresent(explanation::flight);
    selection.nodes().stream().findFirst().ifPresent(explanation::stand);
    selection.edges().stream().findFirst().ifPresent(explanation::edge);
    return explanation.lines.isEmpty()
        ? List.of(Facts.sentence("Select a flight in any view to read why it was delayed."))
        : explanation.lines;
  }

  private void flight(String id) {
    analysis.find(id).ifPresent(this::routed);
    for (Unrouted flight : plan.unrouted()) {
      if (flight.id().equals(id)) {
        lines.add(Facts.heading("Flight " + id + " has no route"));
        lines.add(Facts.warning(flight.reason()));
      }
    }
  }

  private void routed(FlightDelay delay) {
    PlannedFlight flight = delay.flight();
    lines.add(
        Facts.heading(
            "Flight %s, %s to %s"
                .formatted(
                    flight.id(),
                    Movements.origin(plan, flight),
                    Movements.destination(plan, flight))));
    lines.add(Facts.sentence(analysis.sentence(delay.index())));
    analysis.chain(delay.index()).stream()
        .skip(1)
        .limit(MOST_CAUSES)
        .forEach(cause -> lines.add(Facts.sentence("Before that, " + told(cause))));
    List<CauseGraph.Arrow> caused = analysis.graph().from(delay.index());
    if (!caused.isEmpty()) {
      String names =
          caused.stream()
              .sorted(Comparator.comparingLong(CauseGraph.Arrow::ms).reversed())
              .limit(MOST_CAUSES)
              .map(
                  arrow ->
                      "flight " + id(arrow.delayed()) + " by " + Figures.seconds(arrow.ms()) + " s")
              .collect(Collectors.joining(", "));
      int others = caused.size() - MOST_CAUSES;
      lines.add(
          Facts.sentence(
              "It delayed " + names + (others > 0 ? ", and " + others + " more." : ".")));
    }
    analysis
        .warnings(delay.index())
        .forEach(warning -> lines.add(Facts.warning(warning.message())));
    lines.add(Facts.action("Show in the replay", () -> workspace.replay(flight.id())));
  }

  private void stand(String nodeId) {
    for (StandBlame stand : analysis.stands()) {
      if (plan.network().vertex(stand.vertex()).id().equals(nodeId)) {
        String flights = Figures.count(stand.flightsDelayed(), "flight");
        place(
            "Pushbacks from stand %s cost %s %s s"
                .formatted(stand.name(), flights, Figures.seconds(stand.causedMs())),
            stand.causes());
      }
    }
  }

  private void edge(String edgeId) {
    for (EdgeWaiting edge : analysis.edges()) {
      if (edge.edgeId().equals(edgeId)) {
        String flights = Figures.count(edge.flights(), "flight");
        place(
            "%s stood %s s on %s".formatted(flights, Figures.seconds(edge.totalMs()), edge.place()),
            edge.causes());
      }
    }
  }

  private void place(String heading, List<Cause> longestFirst) {
    Moments clock = Moments.of(plan);
    lines.add(Facts.heading(heading));
    longestFirst.stream()
        .limit(MOST_CAUSES)
        .forEach(cause -> lines.add(Facts.sentence(clock.text(cause.atMs()) + ", " + told(cause))));
    if (longestFirst.size() > MOST_CAUSES) {
      lines.add(
          Facts.sentence(
              "And " + Figures.count(longestFirst.size() - MOST_CAUSES, "shorter delay") + "."));
    }
    lines.add(
        Facts.action(
            "Replay the first of these flights",
            () -> workspace.replay(id(longestFirst.get(0).flight()))));
  }

  private String told(Cause cause) {
    return "flight " + id(cause.flight()) + ": " + analysis.sentence(cause);
  }

  private String id(int flight) {
    return plan.flights().get(flight).id();
  }
}
