package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.testing.Shared;

/** The runway cases that release 1.1 got wrong, from their files to the independent judge. */
class RunwayFaultsTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return Shared.path("cases/faults-1.1/" + name);
  }

  private List<PlannedFlight> inRunwayOrder(String layout, String schedule, Object... more)
      throws IOException {
    Path planFile = folder.resolve("plan.json");
    Plan plan =
        Run.solve(
            planFile,
            Stream.concat(
                    Stream.of(file(layout), "--rules", "operational", "--schedule", file(schedule)),
                    Stream.of(more))
                .toArray());
    assertEquals(List.of(), plan.unrouted());
    Shared.checkOperations(planFile);
    return plan.flights().stream()
        .sorted(Comparator.comparingLong(RunwayFaultsTest::timeMs))
        .toList();
  }

  private static long timeMs(PlannedFlight flight) {
    return flight.landingMs().orElse(flight.trajectory().endMs());
  }

  @Test
  void theDirectionDoesNotFlip() throws IOException {
    List<String> ends =
        inRunwayOrder("field.towbar", "change.csv", "--runway-use", file("change-use.csv")).stream()
            .map(PlannedFlight::runwayEnd)
            .toList();
    assertEquals(ends.stream().sorted().toList(), ends);
    assertEquals("27", ends.get(ends.size() - 1));
  }

  @Test
  void aClosedRunwayIsNotUsed() throws IOException {
    assertEquals(
        "20:00:00",
        Clock.timeOfDay(timeMs(inRunwayOrder("field-runway-closed.towbar", "change.csv").get(0))));
  }

  @Test
  void theRateIsKeptWhileAnAircraftWaits() throws IOException {
    List<PlannedFlight> flights =
        inRunwayOrder("field.towbar", "gaps.csv", "--runway-use", file("rate.csv"));
    // The last one waits for its slot.
    for (int i = 1; i < flights.size() - 1; i++) {
      assertEquals(180_000, timeMs(flights.get(i)) - timeMs(flights.get(i - 1)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wake-parallel-800m.dxf, wake-arrs-parallel.csv, 80000",
    "wake-crossing.dxf, wake-deps-crossing.csv, 180000",
    "wake-staggered-300m.dxf, wake-deps-parallel.csv, 180000"
  })
  void separationHoldsAcrossRunways(String layout, String schedule, long spacingMs)
      throws IOException {
    List<PlannedFlight> flights = inRunwayOrder(layout, schedule);
    assertEquals(List.of("LEAD", "NEXT"), flights.stream().map(PlannedFlight::id).toList());
    assertEquals(spacingMs, timeMs(flights.get(1)) - timeMs(flights.get(0)));
  }
}
