package org.towbar.solver.optimiser.internal.runway;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.solver.optimiser.internal.runway.TakeOffSequence.Departure;

class TakeOffSequenceTest {

  /** Medium, heavy and super. */
  private static final long[][] GAPS_MS = {
    {60_000, 60_000, 60_000}, {120_000, 60_000, 60_000}, {180_000, 120_000, 60_000}
  };

  @Test
  void findsTheLeastDelayOfAnyOrder() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Departure> departures =
          IntStream.range(0, 2 + seed % 6)
              .mapToObj(
                  task ->
                      new Departure(
                          task, random.nextInt(3), random.nextInt(600) * 1000L, Long.MAX_VALUE))
              .toList();
      assertEquals(
          leastMs(departures, null, 0),
          new TakeOffSequence(departures, GAPS_MS, ms -> 0)
              .solve(() -> false)
              .orElseThrow()
              .totalDelayMs(),
          "seed " + seed);
    }
  }

  @Test
  void aHeavyGoesLastUnlessThatIsTooLateForIt() {
    assertEquals(0, lastToGo(Long.MAX_VALUE));
    assertEquals(2, lastToGo(30_000));
  }

  private static int lastToGo(long heavyByMs) {
    List<Departure> departures =
        List.of(
            new Departure(0, 1, 0, heavyByMs),
            new Departure(1, 0, 1000, Long.MAX_VALUE),
            new Departure(2, 0, 2000, Long.MAX_VALUE));
    return new TakeOffSequence(departures, GAPS_MS, ms -> 0)
        .solve(() -> false)
        .orElseThrow()
        .departure()
        .task();
  }

  private static long leastMs(List<Departure> left, Departure leader, long leaderMs) {
    long leastMs = left.isEmpty() ? 0 : Long.MAX_VALUE;
    for (Departure next : left) {
      long ms =
          Math.max(
              next.readyMs(),
              leader == null ? 0 : leaderMs + GAPS_MS[leader.category()][next.category()]);
      leastMs =
          Math.min(
              leastMs,
              ms
                  - next.readyMs()
                  + leastMs(left.stream().filter(other -> other != next).toList(), next, ms));
    }
    return leastMs;
  }
}
