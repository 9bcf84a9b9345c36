package org.towbar.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.gm.GmImporter;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/** The Manchester scenarios that the benchmarks run on. */
final class Traffic {
  private static final long WEEK_MS = 7 * Clock.DAY_MS;

  private Traffic() {}

  static Scenario named(String name) throws IOException {
    return switch (name) {
      case "140" -> busiest(named("day"), 140);
      case "day" -> read("MANC_1day_1.0_GM.txt");
      case "week" -> read("MAN_OSM_Benchmark_20111029_GM.txt");
      case "ten-weeks" -> repeated(named("week"), 10);
      default -> throw new IllegalArgumentException("Unknown traffic " + name);
    };
  }

  private static Scenario read(String file) throws IOException {
    Input input = Input.of(Path.of(System.getProperty("towbar.data"), "gm", file));
    return new GmImporter().read(input, ImportOptions.NONE, Progress.NONE).scenario();
  }

  /** The run of consecutive flights that lies in the shortest time. */
  private static Scenario busiest(Scenario scenario, int count) {
    List<Flight> flights =
        scenario.flights().stream().sorted(Comparator.comparingLong(Flight::timeMs)).toList();
    int first =
        IntStream.rangeClosed(0, flights.size() - count)
            .boxed()
            .min(
                Comparator.comparingLong(
                    i -> flights.get(i + count - 1).timeMs() - flights.get(i).timeMs()))
            .orElseThrow();
    return scenario.withFlights(flights.subList(first, first + count));
  }

  private static Scenario repeated(Scenario week, int times) {
    List<Flight> flights = new ArrayList<>();
    for (int copy = 0; copy < times; copy++) {
      for (Flight flight : week.flights()) {
        flights.add(
            flight
                .withId(flight.id() + "/" + copy)
                .withTime(flight.timeMs() + copy * WEEK_MS, flight.timeKind()));
      }
    }
    return week.withFlights(flights);
  }
}
