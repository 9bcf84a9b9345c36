package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;
import org.towbar.solver.workers.WorkerPool;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;

/** What holds for every kind of study. */
class StudyTest {
  private static final String HOSTILE = "=<script>&\"";

  private static Study small(StudyKind kind) {
    List<Flight> flights = new ArrayList<>(Sample.scenario().flights().subList(0, 25));
    flights.set(0, flights.get(0).withId(HOSTILE));
    flights.set(
        1,
        flights
            .get(1)
            .withMovement(FlightType.DEPARTURE, Place.stand("nowhere"), Place.runway("01L")));
    Map<Parameter, String> options =
        new HashMap<>(
            Map.of(Parameter.REPLICATIONS, "20", Parameter.SAMPLES, "3", Parameter.HOURS, "1"));
    options.keySet().retainAll(kind.parameters());
    Scenario scenario = Sample.scenario().withName(HOSTILE).withFlights(flights);
    Scenario quicker = scenario.withSettings(scenario.settings().with(Settings.SPEED, 9.0));
    return new Study(
        kind, scenario, kind == StudyKind.OPTIONS ? List.of(quicker) : List.of(), options);
  }

  @ParameterizedTest
  @EnumSource(StudyKind.class)
  void theResultDoesNotDependOnTheThreads(StudyKind kind) {
    try {
      WorkerPool.setThreads(1);
      var alone = small(kind).run(Progress.NONE);
      WorkerPool.setThreads(5);
      var together = small(kind).run(Progress.NONE);
      assertEquals(
          List.of(
              alone.conclusions(), alone.notes(), alone.figures(), alone.sheet(), alone.charts()),
          List.of(
              together.conclusions(),
              together.notes(),
              together.figures(),
              together.sheet(),
              together.charts()));
    } finally {
      WorkerPool.setThreads(WorkerPool.cores());
    }
  }

  @ParameterizedTest
  @EnumSource(StudyKind.class)
  void progressOnlyRisesAndCancellingWorks(StudyKind kind) {
    List<Double> fractions = new ArrayList<>();
    small(kind).run(recording(fractions));
    assertEquals(fractions.stream().sorted().toList(), fractions);
    assertTrue(fractions.get(fractions.size() - 1) > 0.5);
    assertThrows(
        CancellationException.class, () -> small(kind).run(Progress.cancelledWhen(() -> true)));
  }

  private static Progress recording(List<Double> fractions) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public void report(double fraction, String message) {
        fractions.add(fraction);
      }
    };
  }

  @ParameterizedTest
  @EnumSource(StudyKind.class)
  void everyFormatIsWellFormedAndKeepsNamesAsText(StudyKind kind) throws IOException {
    StudyResult result = small(kind).run(Progress.NONE);
    // A study that makes its own traffic does not route the scenario's flights.
    assertEquals(kind.makesTraffic(), result.allRouted());
    assertEquals(
        !kind.makesTraffic(),
        Studies.write(StudyFormat.TEXT, result).contains("There is no stand nowhere"));
    String page = Studies.write(StudyFormat.HTML, result);
    assertTrue(page.contains("<svg") && !page.contains("<script") && !page.contains("NaN"));
    String csv = Studies.write(StudyFormat.CSV, result);
    assertEquals(result.sheet().rows().size() + 1, csv.lines().count());
    assertFalse(csv.contains(",=") || csv.contains("\"=") || csv.contains("NaN"));
    List<String> texts = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(Studies.write(StudyFormat.JSON, result))) {
      while (json.nextToken() != null) {
        texts.add(json.getText());
      }
    }
    assertTrue(texts.containsAll(List.of("towbar-study", Keywords.of(kind), HOSTILE)));
  }

  @ParameterizedTest
  @CsvSource({
    "UNCERTAINTY, REPLICATIONS, 1, not between",
    "UNCERTAINTY, REPLICATIONS, 2.5, not a whole number",
    "UNCERTAINTY, READY_SPREAD, NaN, not a number",
    "UNCERTAINTY, THRESHOLD, 60, has no option",
    "GROWTH, SCALES, '', give from 1",
    "GROWTH, METHODS, magic, qpptw",
    "CLOSURES, CLOSE, all, stretch"
  })
  void aBadOptionIsNamed(StudyKind kind, Parameter option, String text, String cause) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> Study.of(kind, Sample.scenario(), Map.of(option, text)))
            .getMessage();
    assertTrue(message.contains(option.key()) && message.contains(cause), message);
  }
}
