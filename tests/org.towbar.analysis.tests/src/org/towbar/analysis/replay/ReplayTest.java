package org.towbar.analysis.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.analysis.Fixtures.departure;
import static org.towbar.analysis.Fixtures.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Fixtures;
import org.towbar.model.Point;
import org.towbar.model.Pushback;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;

class ReplayTest {
  private static final Scenario NEIGHBOURS =
      scenario(departure("X", "A", 0), departure("Y", "C", 60));

  private final Analysis analysis = Fixtures.analyse(NEIGHBOURS);
  private final Replay replay = new Replay(analysis);

  @Test
  void aPushMovesTailFirstAndBlocksTheTaxiway() {
    Aircraft pushing = replay.at(40_000).get(0);
    assertEquals(Activity.PUSHBACK, pushing.activity());
    assertEquals(20, pushing.position().y(), 1);
    assertEquals(0, pushing.headingDegrees(), 1e-6);
    assertEquals(
        List.of("toA", "e0"),
        pushing.blockedLinks().stream()
            .map(link -> analysis.plan().network().link(link).id())
            .toList());
    assertEquals(90, replay.at(190_000).get(0).headingDegrees(), 1e-6);
  }

  @Test
  void aHeldAircraftStandsOnItsStandAndBlocksNothing() {
    List<Aircraft> aircraft = replay.at(220_000);
    assertEquals(new Point(120, 0), aircraft.get(0).position());
    assertEquals(
        new Aircraft(1, Activity.HOLD, new Point(240, 40), 0, -1, List.of()), aircraft.get(1));
  }

  @Test
  void aircraftAreThereFromReadyUntilTheyArrive() {
    assertEquals(
        List.of(0, 1, 2, 1, 0),
        LongStream.of(-1, 0, 60_000, 265_000, replay.endMs())
            .mapToObj(ms -> replay.at(ms).size())
            .toList());
    assertEquals(OptionalLong.of(60_000), replay.nextDelayMs(0));
    assertEquals(OptionalLong.empty(), replay.nextDelayMs(60_000));
    assertEquals(OptionalLong.of(60_000), replay.previousDelayMs(60_001));
  }

  @Test
  void phasesCoverTheFlight() {
    assertEquals(
        List.of(
            new TimelineBar(Activity.HOLD, 60_000, 245_000),
            new TimelineBar(Activity.PUSHBACK, 245_000, 445_000),
            new TimelineBar(Activity.TAXI, 445_000, 480_000)),
        TimelineBar.of(analysis.plan(), analysis.flight(1).flight()));
  }

  @ParameterizedTest
  @EnumSource(Pushback.class)
  void theReplayAgreesWithTheTimelineAndNeverJumps(Pushback pushback) {
    Scenario sample = Sample.scenario();
    Analysis busy =
        Fixtures.analyse(sample.withSettings(sample.settings().with(Settings.PUSHBACK, pushback)));
    Replay film = new Replay(busy);
    Map<Integer, Point> last = new HashMap<>();
    for (long ms = film.startMs(); ms < film.endMs(); ms += 1000) {
      long now = ms;
      for (Aircraft aircraft : film.at(now)) {
        TimelineBar phase =
            TimelineBar.of(busy.plan(), busy.flight(aircraft.flight()).flight()).stream()
                .filter(next -> next.untilMs() > now)
                .findFirst()
                .orElseThrow();
        assertEquals(phase.activity(), aircraft.activity());
        assertTrue(
            last.getOrDefault(aircraft.flight(), aircraft.position())
                    .distanceTo(aircraft.position())
                < 8.1);
        last.put(aircraft.flight(), aircraft.position());
      }
    }
    assertEquals(sample.flights().size(), last.size());
  }

  @Test
  void anotherFlightIsDrawnAlongTheSharedStretch() {
    assertEquals(new Waypoint(480_000, 280), replay.progress(1).get(replay.progress(1).size() - 1));
    assertEquals(
        List.of(
            List.of(
                new Waypoint(225_000, 40),
                new Waypoint(235_000, 40),
                new Waypoint(245_000, 120),
                new Waypoint(255_000, 200),
                new Waypoint(265_000, 280))),
        replay.progressAlong(1, 0));
  }
}
