package org.towbar.solver.optimiser.internal.runway;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.solver.optimiser.internal.runway.ExactSequence.Movement;

class ExactSequenceTest {

  /** Medium, heavy and super. */
  private static final long[][] GAPS_MS = {
    {60_000, 60_000, 60_000}, {120_000, 60_000, 60_000}, {180_000, 120_000, 60_000}
  };

  @Test
  void findsTheLeastDelayOfAnyOrder() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Movement> movements =
          IntStream.range(0, 2 + seed % 6)
              .mapToObj(task -> new Movement(random.nextInt(3), random.nextInt(600) * 1000L))
              .toList();
      assertEquals(
          leastMs(movements, null, 0),
          new ExactSequence(movements, GAPS_MS).leastDelayMs(() -> false).orElseThrow(),
          "seed " + seed);
    }
  }

  private static long leastMs(List<Movement> left, Movement leader, long leaderMs) {
    long leastMs = left.isEmpty() ? 0 : Long.MAX_VALUE;
    for (Movement next : left) {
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
