package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.report.pictures.LayoutChanges;

class StudyReportTest {
  private static List<String> changes(List<Node> added, String removedId, Edge... edges) {
    Layout before = Options.baseline().layout();
    return new LayoutChanges(
            before,
            Layout.of(
                Stream.concat(before.nodes().stream(), added.stream()).toList(),
                Stream.concat(
                        before.edges().stream().filter(edge -> !edge.id().equals(removedId)),
                        Stream.of(edges))
                    .toList()))
        .sentences();
  }

  @Test
  void theVerdictIsOnTaxiTimeThoughNeitherPlanHasDelay() {
    // 1,200 m at 8 m/s.
    String better =
        new StudyReport(Options.solved(Options.baseline(), Options.shortCut())).leads().get(0);
    assertTrue(
        better.matches(
            "Option A \\(Short cut\\) saves 2.5 min of taxi time \\(150 s a movement\\) and burns \\d+ kg less fuel."),
        better);
    String worse =
        new StudyReport(Options.solved(Options.shortCut(), Options.baseline())).leads().get(0);
    assertTrue(worse.contains(" adds 2.5 min ") && worse.endsWith(" more fuel."), worse);
  }

  @Test
  void losingFlightsIsNoSaving() {
    String lead =
        new StudyReport(
                Options.solved(Options.baseline(), Options.baseline().withFlights(List.of())))
            .leads()
            .get(0);
    assertTrue(lead.startsWith("Option A has no flight in common"), lead);
    Scenario busier =
        Options.baseline()
            .withFlights(
                List.of(
                    Options.baseline().flights().get(0),
                    Flight.of(
                        "late", FlightType.ARRIVAL, Place.node("r"), Place.node("s"), 7_200_000)));
    assertEquals(
        "Option A does not carry the same traffic: it lacks, or cannot route, 1 of the baseline's flights. For the 1 flight in common, it leaves the total taxi time as it is and burns the same fuel.",
        new StudyReport(Options.solved(busier, Options.baseline())).leads().get(0));
  }

  @Test
  void aSectionGoesIntoItsChapter() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new StudyReport(Options.solved(Options.baseline()))
        .add(StudyReport.Chapter.CALIBRATION, page -> page.heading("Recorded times"))
        .write(out);
    assertTrue(
        out.toString(StandardCharsets.UTF_8)
            .matches(
                "(?s).*3. Calibration</h2>\\s*<h3>Recorded times</h3>\\s*<h2[^>]*>4. Assumptions.*"));
  }

  @Test
  void aJunctionThatOnlyCutsAnEdgeIsNoChange() {
    assertEquals(
        List.of(),
        changes(
            List.of(Node.of("4", NodeKind.JUNCTION, "", new Point(600, 130))),
            "23",
            Options.taxiway("B", "2", "4"),
            Options.taxiway("B", "4", "3")));
  }

  @Test
  void newRemovedAndAlteredEdgesAreToldApart() {
    assertEquals(
        List.of("Removed: 400 m of the layout (B).", "New: 400 m of the layout (N)."),
        changes(List.of(), "23", Options.taxiway("N", "r", "1")));
    assertEquals(
        List.of("Altered: 400 m of the layout (B)."),
        changes(List.of(), "23", Options.taxiway("B", "2", "3").toBuilder().closed(true).build()));
  }
}
