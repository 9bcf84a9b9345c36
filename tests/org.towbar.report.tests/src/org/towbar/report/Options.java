package org.towbar.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.io.AtomicFile;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;

/** A baseline in which an arrival goes a long way round, and an option with a short cut. */
final class Options {
  /** Breaks out of text, attributes, scripts and templates, if anything lets it. */
  static final String MARKUP = "</script><img src=x onerror=alert(1)>'\"&{{data}}$1";

  private Options() {}

  static Scenario baseline() {
    List<Node> nodes =
        List.of(
            Node.of("s", NodeKind.STAND, MARKUP, new Point(0, 440)),
            Node.of("1", NodeKind.JUNCTION, "", new Point(0, 400)),
            Node.of("2", NodeKind.JUNCTION, "", new Point(600, 400)),
            Node.of("3", NodeKind.JUNCTION, "", new Point(600, 0)),
            Node.of("r", NodeKind.RUNWAY, "09", new Point(0, 0)));
    List<Edge> edges =
        List.of(
            Edge.of("in", "s", "1", EdgeKind.LEAD_IN),
            taxiway("<i>", "1", "2"),
            taxiway("B", "2", "3"),
            taxiway("C", "3", "r"));
    return Scenario.of(
            MARKUP,
            Layout.of(nodes, edges),
            List.of(
                Flight.of(MARKUP, FlightType.ARRIVAL, Place.node("r"), Place.node("s"), 3_600_000)))
        .withCredit("© " + MARKUP);
  }

  /** Its route is 1,200 m shorter. */
  static Scenario shortCut() {
    Scenario base = baseline();
    List<Edge> edges =
        Stream.concat(base.layout().edges().stream(), Stream.of(taxiway("<u>", "r", "1"))).toList();
    return Scenario.of("Short cut", Layout.of(base.layout().nodes(), edges), base.flights());
  }

  static Edge taxiway(String name, String from, String to) {
    return Edge.of(from + to, from, to, EdgeKind.TAXIWAY).toBuilder().name(name).build();
  }

  static List<NamedPlan> solved(Scenario... scenarios) {
    return NamedPlan.of(
        Stream.of(scenarios)
            .map(
                each ->
                    Analysis.of(
                        Planner.plan(each, InstalledSolvers.of(each.settings()), Progress.NONE)))
            .toList(),
        Collections.nCopies(scenarios.length, ""));
  }

  static Path write(Path file, List<NamedPlan> plans) throws IOException {
    AtomicFile.write(file, out -> Handover.of(file).write(plans, out));
    return file;
  }
}
