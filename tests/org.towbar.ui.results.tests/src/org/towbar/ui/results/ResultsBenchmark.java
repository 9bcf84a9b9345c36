package org.towbar.ui.results;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.replay.Aircraft;
import org.towbar.analysis.replay.Replay;
import org.towbar.drawing.map.Viewport;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Scenario;
import org.towbar.testing.Shared;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;

/** Times the result views in the running product. It is no test: releng/ui-benchmark runs it. */
class ResultsBenchmark extends ViewTestBase {
  private static final long PLAY_NANOS = 5_000_000_000L;
  private static final int WEEKS = 10;

  @Test
  void replayOfTheManchesterDay() throws BadInputException {
    Run run = solve(Documents.open(Shared.path("data/gm/MANC_1day_1.0_GM.txt")).scenario());
    Replay replay = new Replay(run.analysis());
    long busiestMs =
        run.plan().flights().stream()
            .map(PlannedFlight::readyMs)
            .max(Comparator.comparingInt(ms -> replay.at(ms).size()))
            .orElseThrow();
    List<Aircraft> traffic = replay.at(busiestMs);
    workbench.view("Timeline");
    MapCanvas map = mapOf(workbench.view("Replay"), run);
    select(run.plan().flights().get(traffic.get(0).flight()).id());
    Viewport size = Ui.get(map::viewport);
    print(
        "Replay of the Manchester day from its busiest moment (%d aircraft), %d x %d pixels, Timeline showing",
        traffic.size(), size.width(), size.height());
    Ui.act(map::fit);
    play("Whole airport", map, busiestMs);
    Ui.act(() -> map.goTo(List.of(traffic.get(traffic.size() - 1).position())));
    play("Close up", map, busiestMs);
  }

  /** Counts the frames that the view's own timer brings to the screen. */
  private void play(String what, MapCanvas map, long fromMs) {
    List<Long> painted = new ArrayList<>();
    Listener counter = event -> painted.add(System.nanoTime());
    Ui.act(() -> workbench.service(ReplayTime.class).set(fromMs));
    settle();
    Ui.act(() -> map.addListener(SWT.Paint, counter));
    long cpuBefore = uiCpuNanos();
    Gestures.key(map, ' ');
    long end = System.nanoTime() + PLAY_NANOS;
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    Ui.act(() -> map.removeListener(SWT.Paint, counter));
    Gestures.key(map, ' ');
    double cpuMs = (uiCpuNanos() - cpuBefore) / 1e6 / painted.size();
    double[] gapsMs =
        IntStream.range(1, painted.size())
            .mapToDouble(i -> (painted.get(i) - painted.get(i - 1)) / 1e6)
            .sorted()
            .toArray();
    print(
        "%-16s %5.1f frames a second (target 30); 95%% within %.0f ms; %.1f ms of CPU each",
        what,
        1000 / Arrays.stream(gapsMs).average().orElseThrow(),
        gapsMs[gapsMs.length * 95 / 100],
        cpuMs);
  }

  private static long uiCpuNanos() {
    return Ui.get(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  @Test
  void viewsOfTenWeeks() throws BadInputException {
    Scenario week =
        Documents.open(Shared.path("data/gm/MAN_OSM_Benchmark_20111029_GM.txt")).scenario();
    List<Flight> flights = new ArrayList<>();
    for (int copy = 0; copy < WEEKS; copy++) {
      for (Flight flight : week.flights()) {
        flights.add(
            flight
                .withId(flight.id() + "/" + copy)
                .withTime(flight.timeMs() + copy * 7 * Clock.DAY_MS, flight.timeKind()));
      }
    }
    workbench.open(week.withFlights(flights));
    workbench.menu("Run", "Compare");
    // On a busy machine this outlasts the test driver's patience.
    while (!Ui.get(workbench.service(Jobs.class)::isIdle)) {
      LockSupport.parkNanos(100_000_000);
    }
    List<Run> runs =
        Ui.get(workbench.service(Runs.class)::all).stream()
            .filter(run -> run.plan().pushback() == Pushback.BLOCKING)
            .toList();
    print(
        "%,d flights, ms until drawn, the Summary included: first showing; its UI-thread CPU; slowest change of run; median selection",
        flights.size());
    Random random = new Random(1);
    for (String view :
        List.of(
            "Flight results",
            "Timeline",
            "Time-distance",
            "Difference",
            "Warnings",
            "Replay",
            "Heat map",
            "Causes",
            "Statistics",
            "Comparison")) {
      // Each is timed beside the lightest view of the other stack.
      workbench.view("Comparison");
      workbench.view("Warnings");
      settle();
      long cpuBefore = uiCpuNanos();
      double first = time(() -> workbench.view(view));
      double firstCpu = (uiCpuNanos() - cpuBefore) / 1e6;
      double change =
          runs.stream()
              .mapToDouble(
                  run -> time(() -> Ui.act(() -> workbench.service(Runs.class).setCurrent(run))))
              .max()
              .orElseThrow();
      double[] picks =
          DoubleStream.generate(
                  () -> time(() -> select(flights.get(random.nextInt(flights.size())).id())))
              .limit(9)
              .sorted()
              .toArray();
      print(
          "%-16s %6.0f %6.0f %6.0f %6.0f", view, first, firstCpu, change, picks[picks.length / 2]);
    }
    Page view = workbench.view("Flight results");
    print("Sorting the flights by name: %.0f ms", time(() -> view.table().sortBy("Flight")));
    print(
        "Filtering them: %.0f ms",
        time(() -> view.type("Flight, stand, runway or cause", "unable")));
  }

  private double time(Runnable gesture) {
    long start = System.nanoTime();
    gesture.run();
    settle();
    return (System.nanoTime() - start) / 1e6;
  }

  /** Paints, lets the work that was put off until then run, and paints its result. */
  private void settle() {
    awaitFrame();
    workbench.awaitJobs();
    awaitFrame();
  }

  private static void print(String format, Object... values) {
    System.out.println("benchmark| " + String.format(Locale.ROOT, format, values));
  }
}
