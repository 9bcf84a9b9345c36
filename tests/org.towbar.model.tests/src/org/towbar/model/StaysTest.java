package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.towbar.model.StandBreach.Kind;

/** Three stands face north from one taxiway: 1 and 2 are 45 m apart, and 3 is far off. */
class StaysTest {

  private static final long MINUTE = 60_000;
  private static final Layout LAYOUT = layout();

  private static Layout layout() {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    Map.of("1", 0, "2", 45, "3", 400)
        .forEach(
            (id, x) -> {
              nodes.add(Node.of(id, NodeKind.STAND, id, new Point(x, 80)));
              nodes.add(Node.of("j" + id, NodeKind.JUNCTION, "", new Point(x, 0)));
              edges.add(Edge.of("e" + id, "j" + id, id, EdgeKind.LEAD_IN));
            });
    return Layout.of(nodes, edges);
  }

  private static Flight in(String id, String stand, int minute, String aircraft) {
    return Flight.of(id, FlightType.ARRIVAL, Place.ANY_RUNWAY, Place.stand(stand), minute * MINUTE)
        .withAircraft(aircraft);
  }

  private static Flight out(String id, String stand, int minute, String aircraft, String previous) {
    return Flight.of(
            id, FlightType.DEPARTURE, Place.stand(stand), Place.ANY_RUNWAY, minute * MINUTE)
        .withAircraft(aircraft)
        .withDetails(FlightDetails.NONE.withPrevious(previous));
  }

  private static List<Stay> stays(Flight... flights) {
    return Stays.of(LAYOUT, List.of(flights), Settings.DEFAULTS, Flight::timeMs);
  }

  private static List<String> spans(Flight... flights) {
    return stays(flights).stream()
        .map(stay -> stay.label() + " " + stay.fromMs() / MINUTE + "-" + stay.untilMs() / MINUTE)
        .toList();
  }

  /** The first is parked from minute 100 to 160 on stand 1. */
  private static List<Kind> breaches(
      StandRule ofStand1, String first, String stand, int minute, String second) {
    List<Stay> stays =
        stays(
            in("SK1", "1", 100, first),
            out("SK2", "1", 160, first, "SK1"),
            in("BA1", stand, minute, second),
            out("BA2", stand, minute + 60, second, "BA1"));
    Parking parking = new Parking(LAYOUT, StandRules.NONE.with("1", ofStand1));
    return StandBreach.find(parking, stays, 10 * MINUTE).stream().map(StandBreach::kind).toList();
  }

  @Test
  void aircraftAreThereWhenTheDayStartsAndStayWhenItEnds() {
    assertEquals(
        List.of("D0 240-400", "A1/D1 300-360", "A2 500-660", "A3 600-660"),
        spans(
            in("A1", "1", 300, ""),
            out("D1", "1", 360, "", "A1"),
            out("D0", "2", 400, "", ""),
            in("A2", "3", 500, ""),
            in("A3", "1", 600, "")));
  }

  @Test
  void unlinkedFlightsOnOneStandAreOneAircraftUnlessAnotherComesBetween() {
    assertEquals(List.of("A/D 100-300"), spans(in("A", "1", 100, ""), out("D", "1", 300, "", "")));
    assertEquals(
        List.of("A 100-140", "B/C 150-200", "D 210-300"),
        spans(
            in("A", "1", 100, ""),
            in("B", "1", 150, ""),
            out("C", "1", 200, "", "B"),
            out("D", "1", 300, "", "")));
  }

  @Test
  void departuresOnlyHoldTheirStandsForAnHour() {
    assertEquals(
        List.of("A 40-100", "B 540-600"),
        spans(out("A", "1", 100, "", ""), out("B", "2", 600, "", "")));
  }

  @Test
  void wingsOverlapOnlyWhereTheAircraftAreTooWideForTheGap() {
    assertEquals(List.of(), breaches(StandRule.NONE, "A320", "2", 120, "A320"));
    assertEquals(List.of(Kind.OVERLAP), breaches(StandRule.NONE, "B77W", "2", 120, "B77W"));
    assertEquals(List.of(), breaches(StandRule.NONE, "B77W", "3", 120, "B77W"));
  }

  @Test
  void theBufferIsTheLeastGap() {
    assertEquals(List.of(Kind.TAKEN), breaches(StandRule.NONE, "", "1", 159, ""));
    assertEquals(List.of(Kind.BUFFER), breaches(StandRule.NONE, "", "1", 169, ""));
    assertEquals(List.of(), breaches(StandRule.NONE, "", "1", 170, ""));
  }

  @Test
  void anExclusionHoldsBothWays() {
    StandRule rule = StandRule.NONE.withExcludes(List.of("3"));
    assertEquals(List.of(Kind.EXCLUDED), breaches(rule, "", "3", 120, ""));
    assertEquals(List.of(Kind.EXCLUDED), breaches(rule, "", "3", 80, ""));
  }

  @Test
  void aDailyClosureIsGivenAsItHappensDuringTheStay() {
    Node stand = Node.of("s", NodeKind.STAND, "S", new Point(0, 0));
    StandRule rule = StandRule.NONE.withClosures(List.of(new TimeSpan(0, 60 * MINUTE, true)));
    Parking parking =
        new Parking(Layout.of(List.of(stand), List.of()), StandRules.NONE.with("s", rule));
    long dayMs = 20_000 * Clock.DAY_MS;

    assertEquals(
        Optional.of(new TimeSpan(dayMs, dayMs + 60 * MINUTE)),
        parking.closure(stand, dayMs - MINUTE, dayMs + MINUTE));
    assertEquals(Optional.empty(), parking.closure(stand, dayMs - 60 * MINUTE, dayMs));
    assertTrue(parking.closure(stand, Long.MIN_VALUE / 2, Long.MAX_VALUE / 2).isPresent());
  }

  @Test
  void aStandHasItsSpanItsClosuresAndItsAirlines() {
    double span = AircraftType.of("A320").spanMetres();
    StandRule rule = StandRule.NONE;
    assertEquals(List.of(), breaches(rule.withLargestSpanMetres(span), "A320", "3", 0, ""));
    assertEquals(
        List.of(Kind.SIZE), breaches(rule.withLargestSpanMetres(span - 0.1), "A320", "3", 0, ""));
    assertEquals(
        List.of(Kind.CLOSED),
        breaches(rule.withClosures(List.of(new TimeSpan(0, 101 * MINUTE))), "", "3", 0, ""));
    assertEquals(
        List.of(Kind.LIMIT),
        breaches(
            rule.withAttributes(List.of(AttributeRule.parse("Airline", "sk"))), "", "1", 300, ""));
  }

  @Test
  void aQuestionMarkMakesAPreference() {
    assertTrue(AttributeRule.parse("airline", "EZY?").allows("TOM"));
    AttributeRule mixed = AttributeRule.parse("airline", "EZY? TOM");
    assertTrue(mixed.allows("ezy") && mixed.prefers("EZY") && !mixed.prefers("TOM"));
    assertFalse(mixed.allows("BAW"));
    AttributeRule words = AttributeRule.parse("terminal", "North pier?; South");
    assertEquals(words, AttributeRule.parse("terminal", words.text()));
    assertThrows(IllegalArgumentException.class, () -> AttributeRule.parse("airline", "EZY ?"));
  }
}
