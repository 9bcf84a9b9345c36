package org.towbar.solver.runway;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * When each of the {@link RunwayFlows} has its first and last movement in a schedule. Not
 * thread-safe.
 */
final class FlowTimes {
  private static final Comparator<RunwayTime> IN_ORDER =
      Comparator.comparingLong(RunwayTime::ms).thenComparingInt(RunwayTime::task);

  private final Separations separations;
  private final Map<String, NavigableMap<Long, NavigableSet<RunwayTime>>> byFamily =
      new HashMap<>();

  FlowTimes(Separations separations) {
    this.separations = separations;
    for (int end = 0; end < separations.dependences().endCount(); end++) {
      byFamily.putIfAbsent(family(end), new TreeMap<>());
    }
  }

  private String family(int end) {
    return separations.flows().family(separations.dependences().end(end).name());
  }

  private NavigableMap<Long, NavigableSet<RunwayTime>> flowsBeside(RunwayMovement movement) {
    return Objects.requireNonNull(byFamily.get(family(movement.end())));
  }

  void add(RunwayTime time) {
    if (time.movement().flow() != RunwayFlows.NONE) {
      flowsBeside(time.movement())
          .computeIfAbsent(time.movement().flow(), key -> new TreeSet<>(IN_ORDER))
          .add(time);
    }
  }

  void remove(RunwayTime time) {
    if (time.movement().flow() != RunwayFlows.NONE) {
      NavigableMap<Long, NavigableSet<RunwayTime>> flows = flowsBeside(time.movement());
      Objects.requireNonNull(flows.get(time.movement().flow())).remove(time);
      flows.values().removeIf(Set::isEmpty);
    }
  }

  Optional<RunwayTime> lastBefore(RunwayMovement movement) {
    Map.Entry<Long, NavigableSet<RunwayTime>> before =
        movement.flow() == RunwayFlows.NONE
            ? null
            : flowsBeside(movement).lowerEntry(movement.flow());
    return before == null ? Optional.empty() : Optional.of(before.getValue().last());
  }

  long closesMs(RunwayMovement movement) {
    Map.Entry<Long, NavigableSet<RunwayTime>> after =
        movement.flow() == RunwayFlows.NONE
            ? null
            : flowsBeside(movement).higherEntry(movement.flow());
    return after == null
        ? RunwaySchedule.NEVER
        : after.getValue().first().ms() - separations.reversalMs();
  }
}
