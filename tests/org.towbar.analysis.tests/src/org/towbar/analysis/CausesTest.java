package org.towbar.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.analysis.Fixtures.analyse;
import static org.towbar.analysis.Fixtures.arrival;
import static org.towbar.analysis.Fixtures.causes;
import static org.towbar.analysis.Fixtures.departure;
import static org.towbar.analysis.Fixtures.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Warning;
import org.towbar.sample.Sample;

/** Causes under the paper's rules, on the airport of {@link Fixtures}. */
class CausesTest {
  @Test
  void neighboursBlamesTheFirstFlight() throws IOException {
    Analysis analysis = analyse(Fixtures.shared("cases/neighbours_GM.txt"));
    assertEquals(List.of("HOLD UNABLE_TO_PUSH by 1 185"), causes(analysis, "2"));
    assertEquals(
        "Held 185 s on stand A2: flight 1 was due to pass behind it.", analysis.sentence(1));
    assertEquals("No delay.", analysis.sentence(0));
  }

  @Test
  void bypassIsADetourCausedByAPushback() throws IOException {
    Analysis analysis = analyse(Fixtures.shared("cases/bypass_GM.txt"));
    assertEquals(new DelayParts(0, 0, 20_000), analysis.flight(1).parts());
    assertEquals(
        "Took a detour of 20 s: flight 1 was pushing back from stand A2.", analysis.sentence(1));
  }

  @Test
  void aPushbackIsBlamedUntilItHasMovedOffAndRanksItsStand() {
    // X holds t3 until 215 s. Y is ready to enter the edge before it at 35 s.
    Analysis analysis =
        analyse(scenario(departure("X", "C", 0), departure("Y", "A", 10).withPushbackMs(0L)));
    assertEquals(List.of("WAIT PUSHBACK by X 180"), causes(analysis, "Y"));
    assertEquals(
        "Waited 180 s on taxiway K near stand B: X was pushing back from stand C.",
        analysis.sentence(1));
    StandBlame stand = analysis.stands().get(0);
    assertEquals(
        new StandBlame(stand.vertex(), "C", 180_000, 1, 1, analysis.flight(1).causes()), stand);
    EdgeWaiting edge = analysis.edges().get(0);
    assertEquals("e1", edge.edgeId());
    assertEquals(180_000, edge.waitMs());
    assertEquals(stand.causes(), edge.causes());
    assertEquals(180_000, analysis.waitingMs(edge.links().get(0)));
  }

  @Test
  void theVertexRuleIsExplainedToo() {
    // Y pushes towards t3 from 60 s to 265 s, and X would head for it at 225 s.
    Analysis analysis =
        Analysis.of(
            Fixtures.plan(scenario(departure("X", "A", 0), departure("Y", "C", 60)), "lp1"));
    assertEquals(List.of("WAIT PUSHBACK by Y 40"), causes(analysis, "X"));
  }

  @Test
  void aFlightThatOnlyUsesTheGapGetsNoBlame() {
    Flight passer = Flight.of("T", FlightType.TOW, Place.node("t4"), Place.node("t2"), 70_000);
    Analysis analysis = analyse(scenario(departure("X", "A", 0), departure("Y", "C", 60), passer));
    assertEquals(0, analysis.flight(2).delayMs());
    assertEquals(List.of("HOLD UNABLE_TO_PUSH by X 185"), causes(analysis, "Y"));
  }

  @Test
  void delayKnocksOn() {
    // Y waits for X and pushes from 245 s. Z, which would have come by after it, now waits for Y.
    Analysis analysis =
        analyse(
            scenario(
                departure("X", "A", 0),
                departure("Y", "C", 60),
                departure("Z", "A", 300).withPushbackMs(0L)));
    assertEquals(List.of("WAIT PUSHBACK by Y 135"), causes(analysis, "Z"));
    assertEquals(List.of(1, 0), analysis.chain(2).stream().map(Cause::blocker).toList());
    assertEquals(135_000, analysis.knockOnMs());
    assertEquals(List.of(0, 2), analysis.graph().met(1));
    assertEquals(1, analysis.graph().groups().size());
    assertEquals(320_000, analysis.graph().groupOf(0).ms());
  }

  @Test
  void aDetourIsBlamedOnWhatBlockedTheShortestPath() {
    Analysis analysis =
        analyse(
            scenario(departure("X", "C", 0), arrival("Y", "A", 30))
                .withLayout(Fixtures.airport(true)));
    assertEquals(List.of("DETOUR PUSHBACK by X 20"), causes(analysis, "Y"));
    assertEquals(List.of(), analysis.edges());
  }

  @Test
  void anArrivalHeldOnTheRunwayIsWarnedOf() {
    Analysis analysis = analyse(scenario(departure("X", "C", 0), arrival("Y", "A", 220)));
    assertEquals(
        "Held 15 s on runway 18/36: X was taxiing on taxiway K near runway 18/36.",
        analysis.sentence(1));
    assertEquals(
        List.of(Warning.HELD_ON_RUNWAY), analysis.warnings(1).stream().map(Warning::code).toList());
  }

  @Test
  void timeThatASolverLosesForNoReasonIsCalledThat() {
    Plan plan = Fixtures.plan(scenario(departure("X", "C", 0)), "qpptw");
    PlannedFlight x = plan.flights().get(0);
    long[] later =
        IntStream.rangeClosed(0, x.trajectory().steps())
            .mapToLong(i -> x.trajectory().timeMs(i) + 7000)
            .toArray();
    PlannedFlight idle =
        new PlannedFlight(
            "X",
            x.type(),
            "",
            x.runway(),
            0,
            x.pushbackMs(),
            x.minimumMs(),
            x.trajectory().withTimes(later));
    Plan lazy =
        new Plan(
            "",
            "",
            plan.layout(),
            plan.settings(),
            plan.blocking(),
            plan.network(),
            List.of(idle),
            List.of(),
            List.of(),
            Map.of());
    assertEquals(List.of("HOLD UNFORCED 7"), causes(Analysis.of(lazy), "X"));
  }

  @Test
  void aReopenedPlanHasTheSameCauses(@TempDir Path folder) throws IOException {
    Analysis analysis = analyse(Sample.scenario());
    Documents.export(analysis.plan(), folder.resolve("plan.json"));
    assertTrue(analysis.totals().delayMs() > 0);
    assertEquals(
        analysis.flights(),
        Analysis.of(Documents.openPlan(Input.of(folder.resolve("plan.json")))).flights());
  }
}
