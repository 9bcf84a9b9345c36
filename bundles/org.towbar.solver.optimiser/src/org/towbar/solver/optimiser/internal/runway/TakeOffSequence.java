package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The order of take-offs with the least total delay, by dynamic programming.
 *
 * <p>Flights of one wake category may as well go in the order in which they are ready. So a partial
 * sequence is known by how many of each category have gone and which went last, and of two such
 * sequences one that ends no later with no more delay is the better. Only the separation from the
 * take-off just before is kept, so no real sequence has less delay.
 */
final class TakeOffSequence {

  /** Beyond this many partial sequences the search gives up. Each takes about 50 bytes. */
  private static final int MOST_SEQUENCES = 3_000_000;

  /** A departure, ready to take off at a time and to be gone by another. */
  record Departure(int task, int category, long readyMs, long latestMs) {}

  /** A take-off, with the sequence before it and the delay so far. */
  record TakeOff(Departure departure, long ms, long totalDelayMs, @Nullable TakeOff before) {}

  private final long[][] gapsMs;
  private final LongUnaryOperator rateMs;
  private final List<List<Departure>> queues = new ArrayList<>();

  /** What one more of each category adds to a state, whose lowest digit is the last category. */
  private final long[] digits;

  private final int count;
  private final boolean hasDeadlines;

  /**
   * Prepares the search.
   *
   * @param gapsMs by leader and follower. None may exceed the two gaps by way of a third category.
   * @param rateMs the least gap after a take-off at a time, whatever the categories
   */
  TakeOffSequence(List<Departure> departures, long[][] gapsMs, LongUnaryOperator rateMs) {
    this.gapsMs = gapsMs;
    this.rateMs = rateMs;
    count = departures.size();
    hasDeadlines = departures.stream().anyMatch(departure -> departure.latestMs() < Long.MAX_VALUE);
    digits = new long[gapsMs.length + 1];
    digits[0] = gapsMs.length;
    for (int category = 0; category < gapsMs.length; category++) {
      int own = category;
      queues.add(
          departures.stream()
              .filter(departure -> departure.category() == own)
              .sorted(Comparator.comparingLong(Departure::readyMs))
              .toList());
      boolean overflows =
          digits[category] < 0
              || Math.multiplyHigh(digits[category], 2 * (queues.get(category).size() + 1L)) != 0;
      digits[category + 1] = overflows ? -1 : digits[category] * (queues.get(category).size() + 1);
    }
  }

  /** The last take-off of the best sequence; empty if there is none, or it is too much work. */
  Optional<TakeOff> solve(BooleanSupplier stop) {
    Map<Long, List<TakeOff>> states = new HashMap<>();
    if (digits[gapsMs.length] > 0) {
      extend(0, null, count - 1, states);
    }
    int made = 0;
    for (int left = count - 2; left >= 0; left--) {
      Map<Long, List<TakeOff>> longer = new HashMap<>();
      for (Map.Entry<Long, List<TakeOff>> state : states.entrySet()) {
        for (TakeOff last : state.getValue()) {
          extend(state.getKey(), last, left, longer);
          made++;
        }
      }
      if (made > MOST_SEQUENCES || stop.getAsBoolean()) {
        return Optional.empty();
      }
      states = longer;
    }
    return states.values().stream()
        .flatMap(List::stream)
        .min(Comparator.comparingLong(TakeOff::totalDelayMs));
  }

  private void extend(long state, @Nullable TakeOff last, int left, Map<Long, List<TakeOff>> into) {
    List<TakeOff> options = new ArrayList<>(queues.size());
    for (int category = 0; category < queues.size(); category++) {
      int gone = (int) (state % digits[category + 1] / digits[category]);
      if (gone < queues.get(category).size()) {
        Departure next = queues.get(category).get(gone);
        long ms = last == null ? next.readyMs() : Math.max(next.readyMs(), clearMs(last, category));
        if (ms > next.latestMs()) {
          return;
        }
        options.add(
            new TakeOff(
                next, ms, (last == null ? 0 : last.totalDelayMs()) + ms - next.readyMs(), last));
      }
    }
    for (TakeOff option : options) {
      int category = option.departure().category();
      if (!leavesRoomForAnother(option, options)) {
        keep(
            into.computeIfAbsent(
                state - state % digits[0] + digits[category] + category, key -> new ArrayList<>(2)),
            option,
            left);
      }
    }
  }

  /** To idle is never best if another could go first and cost this one nothing. */
  private boolean leavesRoomForAnother(TakeOff option, List<TakeOff> options) {
    for (TakeOff other : options) {
      if (other.ms() < option.ms()
          && clearMs(other, option.departure().category()) <= option.ms()) {
        return true;
      }
    }
    return false;
  }

  private long clearMs(TakeOff leader, int follower) {
    return leader.ms()
        + Math.max(
            gapsMs[leader.departure().category()][follower], rateMs.applyAsLong(leader.ms()));
  }

  private void keep(List<TakeOff> rivals, TakeOff candidate, int left) {
    for (TakeOff rival : rivals) {
      if (beats(rival, candidate, left)) {
        return;
      }
    }
    rivals.removeIf(rival -> beats(candidate, rival, left));
    rivals.add(candidate);
  }

  /**
   * Ending later costs at most that time for each flight still to go, unless one has a deadline.
   */
  private boolean beats(TakeOff one, TakeOff other, int left) {
    long laterMs = Math.max(0, one.ms() - other.ms());
    return (laterMs == 0 || !hasDeadlines)
        && one.totalDelayMs() + left * laterMs <= other.totalDelayMs();
  }
}
