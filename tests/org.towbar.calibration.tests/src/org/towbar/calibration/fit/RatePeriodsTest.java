package org.towbar.calibration.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

class RatePeriodsTest {
  private static final Scenario AIRPORT = SyntheticRecords.AIRPORT;
  private static final Airfield AIRFIELD =
      Airfield.of(AIRPORT.withSettings(ReplayRules.applyTo(AIRPORT.settings())));
  private static final RatePeriods PERIODS =
      new RatePeriods(
          FreeRun.all(AIRFIELD, SyntheticRecords.traffic(1, new Random(1)), Progress.NONE));
  private static final Map<String, DayRates> RATES =
      Map.of(
          "01L",
          DayRates.UNLIMITED.with(0, 12, 30).with(4, 2, 24),
          "19R",
          DayRates.UNLIMITED.with(0, 12, 20));

  private static RunwayPeriod row(int fromHour, int untilHour, String end, double rate) {
    return new RunwayPeriod(
        fromHour * SyntheticRecords.HOUR_MS,
        untilHour * SyntheticRecords.HOUR_MS,
        List.of(),
        List.of(end),
        rate);
  }

  @Test
  void equalBandsShareARowAndFittingAgainAddsNone() {
    RunwayUse use = PERIODS.applyTo(RunwayUse.NONE, RATES);
    assertEquals(
        List.of(
            RunwayPeriod.allDay(List.of("01R"), List.of()),
            row(0, 8, "01L", 30),
            row(8, 12, "01L", 24),
            row(12, 0, "01L", 30),
            row(0, 0, "19R", 20)),
        use.periods());
    assertEquals(use, PERIODS.applyTo(use, RATES));
  }

  @Test
  void thePlannersRowsStayAndLoseOnlyTheRatesThatAreFitted() {
    RunwayPeriod own = new RunwayPeriod(0, 0, List.of("26"), List.of("01L", "08"), 10);
    RunwayUse use = PERIODS.applyTo(RunwayUse.NONE.withPeriods(List.of(own)), RATES);
    assertEquals(List.of("26"), use.ends(FlightType.ARRIVAL, 0));
    assertEquals(120_000, use.departureIntervalMs("01L", 0));
    assertEquals(360_000, use.departureIntervalMs("08", 0));
  }

  @Test
  void flightsWithNoRunwayAreNotSentBothWays() {
    List<Flight> open =
        AIRPORT.flights().stream()
            .map(one -> one.withMovement(one.type(), one.origin(), Place.ANY_RUNWAY))
            .toList();
    Airfield fitted =
        AIRFIELD.withOperations(
            Operations.NONE.withRunwayUse(PERIODS.applyTo(RunwayUse.NONE, RATES)));
    assertEquals(
        List.of(Place.runway("01L")),
        fitted.withRunways(open).stream().map(Flight::destination).distinct().toList());
  }
}
