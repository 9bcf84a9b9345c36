package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.checks.Sketch.arrival;
import static org.towbar.checks.Sketch.departure;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.WingspanCode;

class FlightChecksTest {
  private final Sketch sketch = new Sketch();

  @Test
  void theRunwayUseNamesAnEndThatTheLayoutLacks() {
    assertEquals(
        List.of("unknown-runway: The runway use: There is no runway 18; the layout has 09, 27"),
        ofRunwayUse(new Sketch(), RunwayPeriod.allDay(List.of("18"), List.of("09"))));
  }

  @Test
  void theRunwayUseLeavesTheNightOpen() {
    RunwayPeriod day =
        new RunwayPeriod(6 * 3_600_000, 23 * 3_600_000, List.of("09"), List.of("09"), 0);
    Sketch sketch =
        new Sketch()
            .add(Sketch.departure("EARLY", "A1", 300).withoutRunway())
            .add(Sketch.departure("LATER", "A2", 400).withoutRunway());
    assertEquals(
        List.of(
            "runway-use-gap: No period of the runway use covers 23:00 to 06:00. The runway use has no runway for flight EARLY, so a plausible one is taken"),
        ofRunwayUse(sketch, day));
    assertEquals(
        List.of(),
        ofRunwayUse(
            sketch,
            day,
            new RunwayPeriod(day.untilMs(), day.fromMs(), List.of("27"), List.of("27"), 0)));
  }

  private static List<String> ofRunwayUse(Sketch sketch, RunwayPeriod... periods) {
    Operations operations =
        Operations.NONE.withRunwayUse(RunwayUse.NONE.withPeriods(List.of(periods)));
    return Checks.run(sketch.scenario().withOperations(operations)).findings().stream()
        .filter(finding -> finding.shortfall() == null)
        .map(finding -> finding.code() + ": " + finding.message())
        .toList();
  }

  @Test
  void turnaroundsInTurnAreFine() {
    sketch.add(arrival("1", "A1", 0)).add(departure("2", "A1", 45));
    sketch.add(arrival("3", "A1", 60)).add(departure("4", "A1", 100));
    assertEquals(List.of(), sketch.codes());
  }

  @Test
  void anUnknownStandIsOneFindingForAllItsFlights() {
    sketch.add(arrival("1", "Z9", 0)).add(departure("2", "Z9", 45));
    assertEquals("Flights 1 and 2: There is no stand Z9", sketch.only("unknown-stand").message());
  }

  @Test
  void wingsOverlapOnStandsThatAreTooClose() {
    sketch.node("j", 521, 200).edge("b", "j").stand("A3", 521, 260).edge("A3", "j");
    sketch.add(arrival("1", "A1", 0).withAircraft("B77W")).add(arrival("2", "A3", 10));
    assertTrue(sketch.codes().contains("wings-overlap"), sketch.codes()::toString);
  }

  @Test
  void linkedStaysKeepTheBufferAndTheirStand() {
    sketch.add(arrival("1", "A1", 0)).add(after("1", departure("2", "A1", 45)));
    sketch.add(arrival("3", "A1", 48)).add(after("3", departure("4", "A2", 100)));
    assertEquals(List.of("missing-tow", "stand-buffer"), sketch.codes().stream().sorted().toList());
  }

  @Test
  void aStandThatIsStillToBeAllocatedIsNoFault() {
    assertEquals(List.of(), sketch.add(departure("1", "", 0)).codes());
  }

  private static Flight after(String previous, Flight flight) {
    return flight.withDetails(flight.details().withPrevious(previous));
  }

  @Test
  void anUnknownRunway() {
    sketch.add(Flight.of("1", FlightType.DEPARTURE, Place.stand("A1"), Place.runway("18"), 0));
    assertTrue(sketch.only("unknown-runway").message().contains("09, 27"));
  }

  @Test
  void anAmbiguousStand() {
    sketch.add(Node.of("twin", NodeKind.STAND, "A1", new Point(500, 140))).edge("twin", "b");
    assertEquals(
        List.of("ambiguous-stand", "repeated-name"), sketch.add(departure("1", "A1", 0)).codes());
  }

  @Test
  void aFlightWithNoRouteGetsTheReason() {
    sketch.edge("w", "a", edge -> edge.closed(true)).edge("b", "c", edge -> edge.closed(true));
    sketch.add(departure("1", "A1", 0));
    assertTrue(
        Checks.run(sketch.scenario()).findings().stream()
            .anyMatch(
                f ->
                    f.code().equals("no-route") && f.message().matches("Flight 1: .*closed edge")));
  }

  @Test
  void anArrivalBeforeTheLastAircraftHasLeft() {
    sketch.add(arrival("1", "A1", 0)).add(arrival("2", "A1", 20));
    sketch.add(departure("3", "A1", 50)).add(departure("4", "A1", 90));
    assertTrue(
        sketch.only("stand-conflict").message().contains(" and 2 are both on stand A1 at 00:23"));
  }

  @Test
  void twoDeparturesFromOneStandAtOnce() {
    sketch.add(departure("1", "A1", 0)).add(departure("2", "A1", 2)).add(departure("3", "A1", 90));
    assertEquals(
        "Flights 1 and 2 are both on stand A1 at 00:00:00",
        sketch.only("stand-conflict").message());
  }

  @Test
  void anUnknownAircraftType() {
    sketch
        .add(departure("1", "A1", 0).withAircraft("ZZZZ"))
        .add(departure("2", "A2", 0).withAircraft("738"));
    assertEquals(
        "Aircraft type ZZZZ, of flight 1, is unknown and taken as medium",
        sketch.only("unknown-aircraft").message());
  }

  @Test
  void anAircraftTooLargeForItsStand() {
    Node small =
        Node.of("B1", NodeKind.STAND, "B1", new Point(500, 140)).withLargestCode(WingspanCode.C);
    sketch.add(small).edge("B1", "b").add(departure("1", "B1", 0).withAircraft("A388"));
    assertEquals(Subject.of(small), sketch.only("stand-too-small").subjects().get(0));
  }
}
