package org.towbar.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.PlannedFlight;

/**
 * One flight's delay, explained.
 *
 * @param index its place in {@link Plan#flights}
 * @param causes in order of time; those of each part add up to that part
 */
public record FlightDelay(int index, PlannedFlight flight, DelayParts parts, List<Cause> causes) {
  public FlightDelay {
    causes = List.copyOf(causes);
  }

  public long delayMs() {
    return flight.delayMs();
  }

  /** The longest stretch owed to the blocker that cost it most; empty if it was not delayed. */
  public Optional<Cause> mainCause() {
    Map<Integer, Long> byBlocker = new HashMap<>();
    causes.forEach(cause -> byBlocker.merge(cause.blocker(), cause.ms(), Long::sum));
    return causes.stream()
        .max(
            Comparator.<Cause>comparingLong(cause -> byBlocker.getOrDefault(cause.blocker(), 0L))
                .thenComparingLong(Cause::ms));
  }
}
