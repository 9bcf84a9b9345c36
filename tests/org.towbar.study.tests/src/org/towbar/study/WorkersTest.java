package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.solver.Progress;

class WorkersTest {
  @Test
  void resultsComeInOrderAndFewAreWaiting() {
    AtomicInteger started = new AtomicInteger();
    List<Integer> seen = new ArrayList<>();
    new Workers(3, Progress.NONE)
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
    Workers workers = new Workers(2, Progress.cancelledWhen(() -> seen.size() == 5));
    assertThrows(
        CancellationException.class,
        () -> workers.forEach("Job", 1_000_000, (index, stop) -> index, seen::add));
    assertEquals(5, seen.size());
  }

  @Test
  void aJobsFailureReachesTheCaller() {
    Workers workers = new Workers(2, Progress.NONE);
    assertThrows(
        ArithmeticException.class,
        () -> workers.collect("Job", 9, (index, stop) -> 1 / (index - 4)));
  }
}
