package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The least total delay of any order of some movements, by dynamic programming.
 *
 * <p>Movements of one category may as well go in the order in which they are ready. So a partial
 * sequence is known by how many of each category have gone and which went last, and of two such
 * sequences one that ends no later with no more delay is the better. Only the separation from the
 * movement just before is kept, so no real sequence has less delay.
 */
final class ExactSequence {

  /** Beyond this many partial sequences the search gives up. */
  private static final int MOST_SEQUENCES = 3_000_000;

  record Movement(int category, long readyMs) {}

  /** The last movement of a partial sequence, and the delay so far. */
  private record Last(int category, long ms, long totalDelayMs) {}

  private final long[][] gapsMs;

  private final List<List<Movement>> queues = new ArrayList<>();

  /** What one more of each category adds to a state, whose lowest digit is the last category. */
  private final long[] digits;

  private final int count;

  /**
   * Prepares the search.
   *
   * @param gapsMs by leader and follower. None may exceed the two gaps by way of a third category.
   */
  ExactSequence(List<Movement> movements, long[][] gapsMs) {
    this.gapsMs = gapsMs;
    count = movements.size();
    digits = new long[gapsMs.length + 1];
    digits[0] = gapsMs.length;
    for (int category = 0; category < gapsMs.length; category++) {
      int own = category;
      queues.add(
          movements.stream()
              .filter(movement -> movement.category() == own)
              .sorted(Comparator.comparingLong(Movement::readyMs))
              .toList());
      boolean overflows =
          digits[category] < 0
              || Math.multiplyHigh(digits[category], 2 * (queues.get(category).size() + 1L)) != 0;
      digits[category + 1] = overflows ? -1 : digits[category] * (queues.get(category).size() + 1);
    }
  }

  /** The least total delay; empty if that is too much work. */
  OptionalLong leastDelayMs(BooleanSupplier stop) {
    Map<Long, List<Last>> states = new HashMap<>();
    if (digits[gapsMs.length] > 0) {
      extend(0, null, count - 1, states);
    }
    int made = 0;
    for (int left = count - 2; left >= 0; left--) {
      Map<Long, List<Last>> longer = new HashMap<>();
      for (Map.Entry<Long, List<Last>> state : states.entrySet()) {
        for (Last last : state.getValue()) {
          extend(state.getKey(), last, left, longer);
          made++;
        }
      }
      if (made > MOST_SEQUENCES || stop.getAsBoolean()) {
        return OptionalLong.empty();
      }
      states = longer;
    }
    return states.values().stream().flatMap(List::stream).mapToLong(Last::totalDelayMs).min();
  }

  private void extend(long state, @Nullable Last last, int left, Map<Long, List<Last>> into) {
    List<Last> options = new ArrayList<>(queues.size());
    for (int category = 0; category < queues.size(); category++) {
      int gone = (int) (state % digits[category + 1] / digits[category]);
      if (gone < queues.get(category).size()) {
        long readyMs = queues.get(category).get(gone).readyMs();
        long ms = last == null ? readyMs : Math.max(readyMs, clearMs(last, category));
        options.add(
            new Last(category, ms, (last == null ? 0 : last.totalDelayMs()) + ms - readyMs));
      }
    }
    for (Last option : options) {
      if (!leavesRoomForAnother(option, options)) {
        keep(
            into.computeIfAbsent(
                state - state % digits[0] + digits[option.category()] + option.category(),
                key -> new ArrayList<>(2)),
            option,
            left);
      }
    }
  }

  /** To idle is never best if another could go first and cost this one nothing. */
  private boolean leavesRoomForAnother(Last option, List<Last> options) {
    for (Last other : options) {
      if (other.ms() < option.ms() && clearMs(other, option.category()) <= option.ms()) {
        return true;
      }
    }
    return false;
  }

  private long clearMs(Last leader, int follower) {
    return leader.ms() + gapsMs[leader.category()][follower];
  }

  private static void keep(List<Last> rivals, Last candidate, int left) {
    for (Last rival : rivals) {
      if (beats(rival, candidate, left)) {
        return;
      }
    }
    rivals.removeIf(rival -> beats(candidate, rival, left));
    rivals.add(candidate);
  }

  /** Ending later costs at most that time for each flight still to go. */
  private static boolean beats(Last one, Last other, int left) {
    return one.totalDelayMs() + left * Math.max(0, one.ms() - other.ms()) <= other.totalDelayMs();
  }
}
