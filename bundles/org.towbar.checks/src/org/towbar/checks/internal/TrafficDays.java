package org.towbar.checks.internal;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.towbar.checks.Inspection;
import org.towbar.model.Clock;
import org.towbar.model.TimeSpan;

/** The days on which a scenario has flights. */
final class TrafficDays {
  private final NavigableSet<Long> startsMs = new TreeSet<>();

  private TrafficDays(Inspection inspection) {
    inspection.scenario().flights().forEach(flight -> startsMs.add(startOfDay(flight.timeMs())));
  }

  static TrafficDays of(Inspection inspection) {
    return inspection.shared(TrafficDays.class, () -> new TrafficDays(inspection));
  }

  private static long startOfDay(long ms) {
    return Math.floorDiv(ms, Clock.DAY_MS) * Clock.DAY_MS;
  }

  /** When each day starts, in order. */
  Iterable<Long> startsMs() {
    return startsMs;
  }

  /** Whether a span that happens once touches any of the days. */
  boolean meet(TimeSpan once) {
    return !startsMs.subSet(startOfDay(once.fromMs()), once.untilMs()).isEmpty();
  }
}
