package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towbar.stands.PierDay.stands;
import static org.towbar.stands.PierDay.stay;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;
import org.towbar.stands.planning.StandEdits;
import org.towbar.stands.planning.StandMove;
import org.towbar.stands.planning.StaySplit;

class StandEditsTest {

  private final StandPlan plan =
      new PierDay(4)
          .rule(3, rule -> rule.withLargestSpanMetres(30.0))
          .turn("AA", 0, 300, "A320", "1")
          .turn("BB", 30, 90, "A320", "2")
          .plan();

  private static StandMove move(StandPlan plan, String id, String stand) {
    return StandMove.of(plan, stay(plan, id), plan.scenario().layout().node(stand));
  }

  @Test
  void aMoveGoesToAFreeStandOrSwaps() {
    assertEquals("AA1/AA2:4 BB1/BB2:2", stands(move(plan, "AA1", "4").apply(plan)));
    assertEquals("AA1/AA2:2 BB1/BB2:1", stands(move(plan, "AA1", "2").apply(plan)));
  }

  @Test
  void aRefusalSaysWhy() {
    assertEquals(
        Optional.of("Stand 3 takes up to a span of 30 m, and is too small for AA1/AA2 (A320)"),
        move(plan, "AA1", "3").refusal());
    StandPlan pinned =
        plan.with(
            new StandEdits(plan.scenario()).pin(stay(plan, "BB1"), true).scenario(), Progress.NONE);
    assertEquals("BB1/BB2 is pinned to its stand", move(pinned, "BB1", "4").text());
    assertEquals(
        "Stand 2 has both BB1/BB2 and AA1/AA2 at 00:30:00", move(pinned, "AA1", "2").text());
  }

  @Test
  void aSplitTowsToTheNearestFreeStandAndRemovingTheTowUndoesIt() {
    Scenario split = StaySplit.at(plan, stay(plan, "AA1"), 60 * PierDay.MINUTE);
    assertEquals("AA1/AA1-T1:1 BB1/BB2:2 AA1-T1/AA2:4", stands(split));
    assertEquals(
        plan.scenario(), new StandEdits(split).removeTow(split.flights().get(4)).scenario());
  }
}
