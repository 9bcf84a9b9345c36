package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
  @Test
  void meanAndIntervalOfAKnownSample() {
    Tally tally = new Tally(3);
    LongStream.of(2000, 4000, 4000, 4000, 5000, 5000, 7000, 9000).forEach(tally::add);
    Estimate estimate = tally.estimate();
    assertEquals(5, estimate.mean(), 1e-9);
    assertEquals(2.365 * Math.sqrt(32.0 / 7 / 8), estimate.high() - 5, 1e-9);
    assertEquals(9, estimate.p95());
  }

  @ParameterizedTest
  @CsvSource({"9, 2.262", "19, 2.093", "60, 2.000", "1000, 1.962"})
  void studentsFactorMatchesTheTables(int freedom, double factor) {
    assertEquals(factor, Tally.student(freedom), 0.001);
  }

  @Test
  void thePercentileIsCloseWhileTheMemoryIsBounded() {
    Random random = new Random(1);
    long[] values =
        LongStream.generate(() -> random.nextInt(5) > 0 ? 0 : random.nextInt(900_000))
            .limit(200_000)
            .toArray();
    Tally tally = new Tally(3);
    Arrays.stream(values).forEach(tally::add);
    Arrays.sort(values);
    assertEquals(values[189_999] / 1000.0, tally.estimate().p95(), 0.5);
    assertEquals(0.2, tally.shareAboveZero(), 0.01);
    assertTrue(tally.counts().size() < 2000);
  }
}
