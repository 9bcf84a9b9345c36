package org.towbar.drawing.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towbar.model.Clock;

class AxesTest {
  @Test
  void ticksEncloseAnyRangeInAFewRoundSteps() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double size = Math.pow(10, random.nextInt(12) - 3);
      double least = (random.nextDouble() - 0.5) * size;
      double most = least + (i % 10 == 0 ? 0 : random.nextDouble() * size);
      Ticks ticks = Ticks.around(least, most, 6, 0);
      double slack = ticks.step() * 1e-6;
      assertTrue(
          ticks.first() <= least + slack && ticks.last() >= most - slack,
          ticks + " for " + least + " to " + most);
      assertTrue(ticks.values().size() >= 2 && ticks.values().size() <= 9, ticks.toString());
    }
  }

  @Test
  void clockTicksFallOnRoundTimes() {
    assertEquals(
        List.of(900_000.0, 1_800_000.0, 2_700_000.0), Ticks.clock(100_000, 3_500_000, 4).values());
    assertEquals(10.0 * Clock.DAY_MS, Ticks.clock(0, 60 * Clock.DAY_MS, 10).step());
  }

  @Test
  void aHistogramCountsEveryValueOnce() {
    Histogram histogram = Histogram.of("", "x", "n", List.of(0.0, 1.0, 5.0, 100.0), List.of());
    assertEquals(5, histogram.binWidth());
    assertEquals(List.of(2L, 1L), histogram.counts().subList(0, 2));
    assertEquals(4, histogram.counts().stream().mapToLong(Long::longValue).sum());
    assertEquals(List.of(2L), Histogram.of("", "x", "n", List.of(7.0, 7.0), List.of()).counts());
  }
}
