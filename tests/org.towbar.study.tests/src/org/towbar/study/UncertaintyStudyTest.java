package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.study.Studies.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.study.result.StudyResult;

class UncertaintyStudyTest {
  private final Scenario sample = Sample.scenario();

  private StudyResult against(Scenario other) {
    return new Study(
            StudyKind.UNCERTAINTY, sample, List.of(other), Map.of(Parameter.REPLICATIONS, "40"))
        .run(Progress.NONE);
  }

  @Test
  void withNoSpreadEveryDayIsThePlan() {
    StudyResult result =
        Studies.run(
            StudyKind.UNCERTAINTY,
            sample,
            Map.of(
                Parameter.REPLICATIONS,
                "3",
                Parameter.READY_SPREAD,
                "0",
                Parameter.PUSHBACK_SPREAD,
                "0"));
    Plan plan = Studies.solve(sample);
    assertEquals(plan.totalDelayMs() / 1000.0, result.figure("meanDelayS"), 1e-6);
    assertEquals(0, result.figure("marginS"), 1e-6);
    for (PlannedFlight flight : plan.flights()) {
      assertEquals(flight.delayMs() / 1000.0, cell(result, "meanS", flight.id()), 1e-6);
    }
  }

  @Test
  void theFlightsMeansAddUpToTheTotal() {
    StudyResult result =
        Studies.run(StudyKind.UNCERTAINTY, sample, Map.of(Parameter.REPLICATIONS, "40"));
    double sum = sample.flights().stream().mapToDouble(f -> cell(result, "meanS", f.id())).sum();
    assertEquals(result.figure("meanDelayS"), sum, 1e-6);
    assertTrue(result.figure("marginS") > 0 && result.figure("p95DelayS") > sum);
  }

  @Test
  void theDrawsHaveTheSpreadThatWasAsked() {
    List<Task> one =
        List.of(new Task("f", FlightType.DEPARTURE, "", "", 0, 1, 0, 200_000, 300_000));
    Variation variation = new Variation(1, 120_000, 0.2);
    List<Task> drawn =
        IntStream.range(0, 20_000).mapToObj(i -> variation.apply(one, i).get(0)).toList();
    assertEquals(200_000, drawn.stream().mapToLong(Task::pushbackMs).average().orElseThrow(), 1000);
    assertEquals(40_000, deviation(drawn, task -> task.pushbackMs() - 200_000), 1000);
    assertEquals(120_000, deviation(drawn, Task::readyMs), 3000);
  }

  private static double deviation(List<Task> tasks, ToLongFunction<Task> error) {
    return Math.sqrt(
        tasks.stream().mapToDouble(t -> Math.pow(error.applyAsLong(t), 2)).average().orElseThrow());
  }

  @Test
  void aFlightHasTheSameLuckWhereverItStandsInTheSchedule() {
    List<Flight> reversed = new ArrayList<>(sample.flights());
    Collections.reverse(reversed);
    StudyResult result = against(sample.withFlights(reversed));
    assertEquals(0, cell(result, "changeLowS", "total"));
    assertEquals(0, cell(result, "changeHighS", "total"));
  }

  @Test
  void aRealImprovementIsShownAsOne() {
    StudyResult result =
        against(sample.withSettings(sample.settings().with(Settings.PUSHBACK_MEDIUM, 100.0)));
    assertTrue(cell(result, "changeHighS", "total") < 0);
    assertEquals(
        cell(result, "alternativeMeanS", "total") - cell(result, "meanS", "total"),
        result.figure("delayChangeS"),
        1e-6);
  }

  @Test
  void saysWhenTheTrafficDiffers() {
    StudyResult result = against(sample.withFlights(sample.flights().subList(2, 54)));
    assertTrue(result.notes().get(0).contains("2 flights"));
    assertTrue(Double.isNaN(cell(result, "changeS", "TB101")));
  }
}
