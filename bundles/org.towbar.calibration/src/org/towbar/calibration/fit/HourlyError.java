package org.towbar.calibration.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.towbar.model.SizeClass;

/**
 * How far a queue's take-offs are from some target times, by the error of each hour's mean. Taking
 * the mean keeps the long waits in it. Errors up to five minutes count by their square and larger
 * ones in proportion (Huber's loss), so that a runway closed for an hour does not decide the fit.
 * An hour counts by the root of its number of flights, as its mean's precision does.
 */
final class HourlyError {
  private static final long HOUR_MS = 3_600_000;
  private static final double SQUARED_UP_TO_MS = 300_000;

  /** Departures of one size class in one hour share a cell. It is -1 where there is no target. */
  private final int[] cells;

  private final double[] targetsMs;
  private final int[] flightsInCell;

  private record Cell(long hour, SizeClass size) {}

  /** The function gives a departure's target taxi time, or NaN if it has none. */
  HourlyError(List<FreeRun> departures, ToDoubleFunction<FreeRun> seconds) {
    cells = new int[departures.size()];
    targetsMs = new double[departures.size()];
    Map<Cell, Integer> numbers = new HashMap<>();
    for (int i = 0; i < cells.length; i++) {
      FreeRun run = departures.get(i);
      targetsMs[i] = run.startMs() + 1000 * seconds.applyAsDouble(run);
      cells[i] =
          Double.isNaN(targetsMs[i])
              ? -1
              : numbers.computeIfAbsent(
                  new Cell(Math.floorDiv(run.startMs(), HOUR_MS), run.size()),
                  key -> numbers.size());
    }
    flightsInCell = new int[numbers.size()];
    Arrays.stream(cells).filter(cell -> cell >= 0).forEach(cell -> flightsInCell[cell]++);
  }

  /** The number of hours that have a target, each size class counted apart. */
  int hours() {
    return flightsInCell.length;
  }

  /** The weighted sum over all hours, in seconds. */
  double of(long[] takeOffsMs) {
    double[] errorsMs = new double[flightsInCell.length];
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] >= 0) {
        errorsMs[cells[i]] += takeOffsMs[i] - targetsMs[i];
      }
    }
    double sumMs = 0;
    for (int cell = 0; cell < errorsMs.length; cell++) {
      double meanMs = Math.abs(errorsMs[cell]) / flightsInCell[cell];
      double lossMs =
          meanMs < SQUARED_UP_TO_MS
              ? meanMs * meanMs / (2 * SQUARED_UP_TO_MS)
              : meanMs - SQUARED_UP_TO_MS / 2;
      sumMs += lossMs * Math.sqrt(flightsInCell[cell]);
    }
    return sumMs / 1000;
  }
}
