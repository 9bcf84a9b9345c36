package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTextTest {
  private static final long HOUR = 3_600_000;
  private static final long JUNE = Clock.toMs(LocalDateTime.of(2026, 6, 1, 0, 0));

  private final ClosureText undated = withFlightAt(9 * HOUR);
  private final ClosureText dated = withFlightAt(JUNE + 9 * HOUR);

  private static ClosureText withFlightAt(long ms) {
    Flight flight = Flight.of("F", FlightType.DEPARTURE, Place.ANY_STAND, Place.ANY_RUNWAY, ms);
    return new ClosureText(Scenario.of("", Layout.EMPTY, List.of(flight)));
  }

  @Test
  void timesWithoutADayAreDailyAndMayRunPastMidnight() {
    List<TimeSpan> spans =
        List.of(
            new TimeSpan(6 * HOUR, 7 * HOUR, true),
            new TimeSpan(22 * HOUR, 25 * HOUR, true),
            new TimeSpan(0, HOUR, true));
    assertEquals(spans, undated.parse("6:00 to 07:00; 22:00–01:00, 24:00-01:00"));
    assertEquals(spans, dated.parse("6:00 to 07:00; 22:00–01:00, 24:00-01:00"));
  }

  @Test
  void aDateOrADayOfTheScheduleMakesItHappenOnce() {
    List<TimeSpan> night = List.of(new TimeSpan(JUNE + 22 * HOUR, JUNE + 25 * HOUR));
    assertEquals(night, undated.parse("2026-06-01 22:00-01:00"));
    assertEquals(night, dated.parse("22:00+0-01:00"));
    assertEquals(night, dated.parse("22:00-01:00+1"));
    assertEquals(List.of(new TimeSpan(46 * HOUR, 49 * HOUR)), undated.parse("22:00+1-01:00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "06:00-07:30:15, 22:00-00:00",
        "18:00+0-20:00+0",
        "22:00+0-04:00+3",
        "2026-06-01 22:00-01:00",
        "2026-06-01 22:00-2026-06-03 04:00"
      })
  void closuresReadBackAsTheyWereWritten(String text) {
    assertEquals(text, undated.format(undated.parse(text)));
  }

  @Test
  void everyKindSurvivesItsTextUnderEitherSchedule() {
    List<TimeSpan> spans =
        List.of(
            new TimeSpan(18 * HOUR, 20 * HOUR),
            new TimeSpan(18 * HOUR, 20 * HOUR, true),
            new TimeSpan(-HOUR, HOUR),
            new TimeSpan(0, 24 * HOUR),
            new TimeSpan(HOUR, JUNE),
            new TimeSpan(JUNE + HOUR, JUNE + 2 * HOUR));
    assertEquals(spans, undated.parse(undated.format(spans)));
    assertEquals(spans, dated.parse(dated.format(spans)));
  }

  @Test
  void theWholeDayEndsASecondEarly() {
    assertEquals("00:00-23:59:59", dated.format(dated.parse("00:00-24:00")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "06:00",
        "25:00-26:00",
        "06:61-07:00",
        "2026-02-30 01:00-02:00",
        "06:00-06:00",
        "06:00+1-07:00+0"
      })
  void refusesWhatIsNoSpanOfTime(String text) {
    assertThrows(IllegalArgumentException.class, () -> undated.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"00:00-24:00", "06:00-18:00, 17:00-06:00", "06:00-17:55, 18:00-05:51"})
  void anEdgeMustOpenForTenMinutesADay(String text) {
    assertEquals(
        "The daily closures of edge e never leave it open for 10 minutes. Mark it as closed instead.",
        assertThrows(IllegalArgumentException.class, () -> edge(text)).getMessage());
  }

  @Test
  void tenMinutesAcrossMidnightAreEnoughWhateverHappensOnce() {
    assertEquals(3, edge("00:05-12:00, 12:00-23:55, 00:00+0-00:00+5").closures().size());
  }

  private Edge edge(String closures) {
    return Edge.of("e", "a", "b", EdgeKind.TAXIWAY).toBuilder()
        .closures(undated.parse(closures))
        .build();
  }
}
