package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towbar.model.PlannedFlight;

/**
 * Spans of time for which flights have one thing, such as a link or a runway. Add them all, and
 * then ask.
 */
final class Occupation {
  private final List<Span> spans = new ArrayList<>();
  private long longestMs;
  private boolean sorted;

  private record Span(long fromMs, long untilMs, PlannedFlight flight) {}

  void add(long fromMs, long untilMs, PlannedFlight flight) {
    if (fromMs < untilMs) {
      spans.add(new Span(fromMs, untilMs, flight));
      longestMs = Math.max(longestMs, untilMs - fromMs);
      sorted = false;
    }
  }

  /** A flight, other than the one given, that has the thing at some time within a span. */
  Optional<PlannedFlight> other(PlannedFlight flight, long fromMs, long untilMs) {
    if (!sorted) {
      spans.sort(Comparator.comparingLong(Span::fromMs));
      sorted = true;
    }
    int low = 0;
    int high = spans.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (spans.get(middle).fromMs() < untilMs) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low - 1;
        fromMs < untilMs && i >= 0 && spans.get(i).fromMs() + longestMs > fromMs;
        i--) {
      if (spans.get(i).untilMs() > fromMs && spans.get(i).flight() != flight) {
        return Optional.of(spans.get(i).flight());
      }
    }
    return Optional.empty();
  }
}
