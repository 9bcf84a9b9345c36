package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.towbar.stands.PierDay.arrival;
import static org.towbar.stands.PierDay.departure;
import static org.towbar.stands.PierDay.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.stands.planning.Turnarounds;

class TurnaroundsTest {

  private final PierDay day = new PierDay(3);

  private static List<String> links(Scenario scenario) {
    return scenario.flights().stream()
        .filter(flight -> !flight.details().previous().isEmpty())
        .map(flight -> flight.details().previous() + ">" + flight.id())
        .toList();
  }

  @Test
  void aRegistrationOrAnOnwardFlightBeatsAGuess() {
    day.add(
        with(arrival("SK1", 0, "A320", ""), "registration", "SE-ROA"),
        with(arrival("SK3", 5, "A320", ""), "onward", "SK 0008"),
        arrival("SK5", 10, "A320", ""),
        departure("SK6", 60, "A320", ""),
        departure("SK8", 65, "A320", ""),
        with(departure("SK2", 70, "A320", ""), "registration", "seroa"));
    Turnarounds.Linked linked = Turnarounds.linkAll(day.scenario());
    assertEquals(List.of("SK5>SK6", "SK3>SK8", "SK1>SK2"), links(linked.scenario()));
    assertEquals(List.of(2, 1), List.of(linked.known(), linked.guessed()));
  }

  @Test
  void aGuessNeedsTheSameAirlineAndTypeAndTimeToTurnRound() {
    day.add(
        arrival("SK1", 0, "A320", ""),
        departure("SK2", 15, "A320", ""),
        departure("BA2", 50, "A320", ""),
        departure("SK4", 55, "B738", ""),
        departure("SK6", 60, "A320", ""));
    assertEquals(List.of("SK1>SK6"), links(Turnarounds.linkAll(day.scenario()).scenario()));
  }

  @Test
  void givenStandsSayWhoIsWho() {
    day.add(
        arrival("SK1", 0, "A320", "1"),
        arrival("SK3", 5, "A320", "2"),
        departure("SK4", 60, "A320", "2"),
        departure("SK2", 65, "A320", "1"));
    assertEquals(
        List.of("SK3>SK4", "SK1>SK2"), links(Turnarounds.linkAll(day.scenario()).scenario()));
  }

  @Test
  void aTowIsFollowedFromStandToStand() {
    day.add(
        arrival("SK1", 0, "A320", "1"),
        Flight.of("T", FlightType.TOW, Place.stand("1"), Place.stand("2"), 60 * PierDay.MINUTE)
            .withAircraft("A320"),
        departure("SK2", 200, "A320", "2"));
    assertEquals(List.of("SK1>T", "T>SK2"), links(Turnarounds.linkAll(day.scenario()).scenario()));
  }

  @Test
  void aScheduleWithStandsGetsNoGuessAndNoLinkThatWouldNeedATow() {
    day.add(
        with(arrival("SK1", 0, "A320", "1"), "registration", "SE-ROA"),
        departure("SK4", 60, "A320", "1"),
        with(departure("SK2", 65, "A320", "2"), "registration", "SE-ROA"));
    Scenario scenario = day.scenario();
    assertSame(scenario, Turnarounds.linkKnown(scenario));
  }
}
