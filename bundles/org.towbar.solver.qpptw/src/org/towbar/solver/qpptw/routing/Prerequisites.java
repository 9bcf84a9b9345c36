package org.towbar.solver.qpptw.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.runway.RunwayFlows;

/**
 * Which flights must be booked before another can be. That is every flight that it waits for,
 * except a departure that holds its stand: that one keeps its own turn on the runway, and only its
 * aircraft must have come. Not thread-safe.
 */
final class Prerequisites {
  private final Router router;
  private final Map<Integer, List<Integer>> before = new HashMap<>();
  private final Map<Integer, List<Integer>> after = new HashMap<>();
  private final Map<Integer, Long> latestFlows = new HashMap<>();
  private final BitSet stranded = new BitSet();
  private final int[] missing;

  Prerequisites(Router router) {
    this.router = router;
    missing = new int[router.problem().tasks().size()];
    for (int index = 0; index < missing.length; index++) {
      for (Precedence precedence : router.precedences().before(index)) {
        if (precedence.kind() == Precedence.Kind.STAND && usesRunway(precedence.first())) {
          for (Precedence earlier : router.precedences().before(precedence.first())) {
            add(earlier.first(), index);
          }
        } else {
          add(precedence.first(), index);
        }
      }
    }
  }

  private boolean usesRunway(int index) {
    return router.separations().isSeparated(router.problem().tasks().get(index));
  }

  private void add(int first, int second) {
    before.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
    after.computeIfAbsent(first, key -> new ArrayList<>()).add(second);
    missing[second]++;
  }

  boolean areMet(int index) {
    return missing[index] == 0;
  }

  /** Notes that a flight is booked, and names those that can now be. */
  void booked(int index, IntConsumer freed) {
    for (int second : after.getOrDefault(index, List.of())) {
      if (--missing[second] == 0) {
        freed.accept(second);
      }
    }
  }

  /**
   * Whether a flight can go with its flow. It cannot if it needs a flight of a later one, which
   * would in turn wait for it.
   */
  boolean canKeepFlow(int index) {
    return !router.separations().flows().exist()
        || !stranded.get(index) && latestFlow(index) == flow(index);
  }

  /**
   * Notes that a flight is too late for its flow, and names those that need it and so cannot keep
   * that flow either.
   */
  void leftFlow(int index, long flow, IntConsumer leaving) {
    for (int second : after.getOrDefault(index, List.of())) {
      if (!stranded.get(second) && flow(second) <= flow) {
        if (flow(second) != RunwayFlows.NONE && canKeepFlow(second)) {
          leaving.accept(second);
        }
        stranded.set(second);
        leftFlow(second, flow, leaving);
      }
    }
  }

  private long flow(int index) {
    return usesRunway(index)
        ? router.separations().flows().of(router.problem().tasks().get(index))
        : RunwayFlows.NONE;
  }

  private long latestFlow(int index) {
    Long known = latestFlows.get(index);
    if (known != null) {
      return known;
    }
    long latest = flow(index);
    for (int first : before.getOrDefault(index, List.of())) {
      latest = Math.max(latest, latestFlow(first));
    }
    latestFlows.put(index, latest);
    return latest;
  }
}
