package org.towbar.calibration.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.towbar.calibration.Prediction;
import org.towbar.calibration.RecordFault;
import org.towbar.calibration.RecordedDays;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Operations;
import org.towbar.model.Place;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwaySettings;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;

class CalibratorTest {
  private static final long HOUR_MS = SyntheticRecords.HOUR_MS;
  private static final Scenario AIRPORT = SyntheticRecords.AIRPORT;
  private static final LocalDate SIXTH_DAY = SyntheticRecords.FIRST_DAY.plusDays(5);

  private static List<Flight> records;
  private static Calibration calibration;

  @BeforeAll
  static void fitSixDaysOfKnownSettings() {
    Random random = new Random(1);
    Settings known =
        ReplayRules.applyTo(Settings.DEFAULTS)
            .with(Settings.SPEED, 6.5)
            .with(Settings.APRON_SPEED, 3.5)
            .with(Settings.PUSHBACK_MEDIUM, 290.0);
    RunwayUse rates =
        RunwayUse.NONE.withPeriods(
            List.of(
                new RunwayPeriod(10 * HOUR_MS, 22 * HOUR_MS, List.of(), List.of("01L"), 30),
                new RunwayPeriod(22 * HOUR_MS, 10 * HOUR_MS, List.of(), List.of("01L"), 21)));
    records =
        SyntheticRecords.recorded(
            AIRPORT
                .withSettings(known)
                .withOperations(Operations.NONE.withRunwayUse(rates))
                .withFlights(SyntheticRecords.traffic(6, random)),
            random);
    calibration = calibrate(records, Optional.of(SIXTH_DAY));
  }

  private static Calibration calibrate(List<Flight> flights, Optional<LocalDate> testFrom) {
    return Calibrator.calibrate(AIRPORT, flights, testFrom, Progress.NONE);
  }

  private static double rateAt(int hour) {
    return 3_600_000.0
        / calibration.fitted().operations().runwayUse().departureIntervalMs("01L", hour * HOUR_MS);
  }

  private static List<Flight> first(FlightType type, int count) {
    return records.stream().filter(flight -> flight.type() == type).limit(count).toList();
  }

  @Test
  void findsTheKnownSettingsAgain() {
    Settings found = calibration.fitted().settings();
    assertEquals(6.5, found.get(Settings.SPEED), 0.3);
    assertEquals(3.5, found.get(Settings.APRON_SPEED), 0.5);
    assertEquals(290, found.get(Settings.PUSHBACK_MEDIUM), 25);
    assertEquals(21, rateAt(7), 1.01);
    assertEquals(21, rateAt(9), 1.01);
    assertEquals(30, rateAt(11), 1.51);
    assertEquals(30, rateAt(13), 1.51);
  }

  @Test
  void predictsTheDayLeftOut() {
    for (FlightType type : TaxiRecord.TYPES) {
      assertEquals(0, calibration.validation().accuracy(type).bias(), 40, type::name);
      assertTrue(
          calibration.validation().predictions(type).stream()
              .allMatch(one -> one.record().day() == SIXTH_DAY.toEpochDay()));
    }
  }

  @Test
  void theDaysLeftOutDoNotTouchTheFit() {
    List<Flight> slower =
        records.stream()
            .map(
                one ->
                    RecordedDays.dayOf(one) == SIXTH_DAY.toEpochDay()
                        ? SyntheticRecords.ending(one, one.timeMs() + HOUR_MS)
                        : one)
            .toList();
    Calibration other = calibrate(slower, Optional.of(SIXTH_DAY));
    assertEquals(calibration.fitted(), other.fitted());
    assertTrue(other.cautions().toString().contains("2026-06-06 (tested all"));
  }

  @Test
  void theFittedScenarioPredictsWithoutTheRecordedEnds() {
    List<Flight> bare =
        records.stream()
            .filter(flight -> RecordedDays.dayOf(flight) == SIXTH_DAY.toEpochDay())
            .map(flight -> flight.withDetails(FlightDetails.NONE))
            .toList();
    Scenario scenario = calibration.fitted().withFlights(bare);
    Map<String, Double> seconds =
        Planner.plan(scenario, InstalledSolvers.of(scenario.settings()), Progress.NONE)
            .flights()
            .stream()
            .collect(
                Collectors.toMap(
                    PlannedFlight::id, one -> (one.trajectory().endMs() - one.dueMs()) / 1000.0));
    List<Prediction> reported = calibration.validation().predictions(FlightType.DEPARTURE);
    assertFalse(reported.isEmpty());
    reported.forEach(one -> assertEquals(one.seconds(), seconds.get(one.record().id())));
  }

  @Test
  void plannedTimesGetTheFiguresButNotTheReplayRules() {
    Scenario planned = calibration.forPlannedTimes();
    assertFalse(calibration.fitted().settings().follows(Rule.STAND_HOLDING));
    assertTrue(planned.settings().follows(Rule.STAND_HOLDING));
    assertTrue(planned.settings().isDefault(RunwaySettings.LANDING_SPACING));
    assertEquals(
        calibration.fitted().settings().get(Settings.SPEED),
        planned.settings().get(Settings.SPEED));
    assertEquals(calibration.fitted().operations(), planned.operations());
    assertEquals(AIRPORT.flights(), planned.flights());
  }

  @Test
  void countsWhatItLeavesOutAndSaysWhatIsNotFitted() {
    List<Flight> flights = new ArrayList<>(first(FlightType.ARRIVAL, 60));
    Flight one = flights.get(0);
    flights.add(SyntheticRecords.ending(one.withId("backwards"), one.timeMs() - 60_000));
    flights.add(SyntheticRecords.ending(one.withId("endless"), one.timeMs() + 4 * HOUR_MS));
    flights.add(one.withId("unfinished").withDetails(FlightDetails.NONE));
    flights.add(one.withId("unplaced").withMovement(one.type(), one.origin(), Place.ANY_STAND));
    flights.add(one.withId("lost").withMovement(one.type(), one.origin(), Place.stand("none")));
    Calibration small = calibrate(flights, Optional.empty());
    assertEquals(
        Map.of(
            RecordFault.NOT_AFTER_START,
            1,
            RecordFault.TOO_LONG,
            1,
            RecordFault.NO_END,
            1,
            RecordFault.NO_PLACE,
            1,
            RecordFault.NO_ROUTE,
            1),
        small.leftOut());
    assertEquals(60, small.validation().flights());
    assertEquals(200, small.fitted().settings().get(Settings.PUSHBACK_MEDIUM));
    String notes = small.notes().toString();
    assertTrue(notes.contains("pushback times are not fitted") && notes.contains("flatter"), notes);
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertRefused(AIRPORT.flights(), Optional.empty(), "AOBT with ATOT");
    assertRefused(first(FlightType.DEPARTURE, 29), Optional.empty(), "too little data");
    assertRefused(records, Optional.of(SyntheticRecords.FIRST_DAY), "no day to fit");
    assertRefused(records, Optional.of(SIXTH_DAY.plusDays(1)), "no day to test");
  }

  private static void assertRefused(List<Flight> flights, Optional<LocalDate> from, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> calibrate(flights, from)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void everyFourthDayIsLeftOutByDefault() {
    assertEquals(
        List.of(SyntheticRecords.FIRST_DAY.toEpochDay() + 3),
        RecordedDays.of(records, Optional.empty()).tested());
  }

  @Test
  void stopsWhenCancelled() {
    assertThrows(
        CancellationException.class,
        () ->
            Calibrator.calibrate(
                AIRPORT, records, Optional.empty(), Progress.cancelledWhen(() -> true)));
  }
}
