package org.towbar.solver.workers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.towbar.solver.Progress;

class WorkersTest {
  @Test
  void resultsComeInOrderAndFewAreWaiting() {
    AtomicInteger started = new AtomicInteger();
    List<Integer> seen = new ArrayList<>();
    WorkerPool.setThreads(3);
    new Workers(Progress.NONE)
        .forEach(
            "Job",
            500,
            (index, stop) -> {
              started.incrementAndGet();
              return index;
            },
            index -> {
              assertTrue(started.get() <= index + 12);
              seen.add(index);
            });
    assertEquals(IntStream.range(0, 500).boxed().toList(), seen);
  }

  @Test
  void cancellingStopsTheRest() {
    List<Integer> seen = Collections.synchronizedList(new ArrayList<>());
    Workers workers = new Workers(Progress.cancelledWhen(() -> seen.size() == 5));
    assertThrows(
        CancellationException.class,
        () -> workers.forEach("Job", 1_000_000, (index, stop) -> index, seen::add));
    assertEquals(5, seen.size());
  }

  @Test
  void aJobsFailureReachesTheCaller() {
    Workers workers = new Workers(Progress.NONE);
    assertThrows(
        ArithmeticException.class,
        () -> workers.collect("Job", 9, (index, stop) -> 1 / (index - 4)));
  }

  @Test
  void oneThreadNeedsOneToolAndNoHelper() {
    WorkerPool.setThreads(1);
    AtomicInteger tools = new AtomicInteger();
    List<Thread> threads =
        new ToolWorkers<>(tools::incrementAndGet)
            .map(List.of(1, 2, 3), (tool, job) -> Thread.currentThread());
    assertEquals(Collections.nCopies(3, Thread.currentThread()), threads);
    assertEquals(1, tools.get());
  }

  @Test
  void jobsRunSideBySideWithAToolEach() {
    WorkerPool.setThreads(3);
    Phaser together = new Phaser(3);
    List<Object> tools =
        new ToolWorkers<>(Object::new)
            .map(
                List.of(1, 2, 3),
                (tool, job) -> {
                  together.arriveAndAwaitAdvance();
                  return tool;
                });
    assertEquals(3, tools.stream().distinct().count());
  }

  @Test
  void workInsideAJobStaysOnItsThread() {
    WorkerPool.setThreads(2);
    List<Boolean> stayed =
        new Workers(Progress.NONE)
            .collect(
                "Job",
                8,
                (index, stop) -> {
                  Thread own = Thread.currentThread();
                  return !new ToolWorkers<>(Object::new)
                      .map(List.of(1, 2, 3), (tool, job) -> Thread.currentThread() == own)
                      .contains(false);
                });
    assertEquals(Collections.nCopies(8, true), stayed);
  }

  @AfterEach
  void useAllCores() {
    WorkerPool.setThreads(WorkerPool.cores());
  }
}
