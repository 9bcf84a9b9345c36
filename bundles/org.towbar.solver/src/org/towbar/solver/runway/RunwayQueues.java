package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The flights that wait for each group of dependent runways, in the order in which they came. Not
 * thread-safe.
 */
public final class RunwayQueues {
  private static final Comparator<RunwayRequest> FIRST_COME =
      Comparator.comparingLong(RunwayRequest::dueMs).thenComparingInt(RunwayRequest::task);

  private final Separations separations;
  private final List<Map<Line, NavigableSet<RunwayRequest>>> byGroup = new ArrayList<>();
  private final Map<Integer, RunwayRequest> byTask = new HashMap<>();

  /** For each family of parallel runways, how many movements of each flow are still to go. */
  private final Map<String, NavigableMap<Long, Integer>> undrained = new HashMap<>();

  /** Flights with a slot have a line of their own, so that a long queue does not hide them. */
  private record Line(int queue, boolean hasSlot, long flow) {}

  public RunwayQueues(Separations separations) {
    this.separations = separations;
    IntStream.range(0, separations.dependences().endCount())
        .forEach(end -> byGroup.add(new LinkedHashMap<>()));
  }

  /** Holds back all later flows until a movement has been {@linkplain #served served}. */
  public void expect(RunwayMovement movement) {
    if (movement.flow() != RunwayFlows.NONE) {
      undrained(movement).merge(movement.flow(), 1, Integer::sum);
    }
  }

  private NavigableMap<Long, Integer> undrained(RunwayMovement movement) {
    String end = separations.dependences().end(movement.end()).name();
    return undrained.computeIfAbsent(separations.flows().family(end), key -> new TreeMap<>());
  }

  /**
   * Adds a request, or replaces the one of the same task. One that is ready so late that it would
   * keep the next flow waiting for long leaves its own.
   *
   * @param busyUntilMs how far its runways are taken anyway
   */
  public void put(RunwayRequest request, long busyUntilMs) {
    RunwayMovement movement = request.movement();
    RunwayRequest kept = request;
    if (movement.flow() != RunwayFlows.NONE) {
      long changeMs =
          separations
              .flows()
              .endMs(separations.dependences().end(movement.end()).name(), movement.flow());
      if (request.readyMs() > Math.max(changeMs, busyUntilMs) + RunwayFlows.LONGEST_DRAIN_MS) {
        drain(movement);
        kept = request.outOfFlow();
      }
    }
    RunwayRequest old = byTask.put(kept.task(), kept);
    if (old != null) {
      line(old).remove(old);
    }
    line(kept).add(kept);
  }

  /** Stops holding back later flows for a movement that was {@linkplain #expect expected}. */
  public void drain(RunwayMovement movement) {
    if (movement.flow() != RunwayFlows.NONE) {
      undrained(movement).merge(movement.flow(), -1, Integer::sum);
      undrained(movement).remove(movement.flow(), 0);
    }
  }

  private NavigableSet<RunwayRequest> line(RunwayRequest request) {
    return byGroup
        .get(separations.dependences().group(request.movement().end()))
        .computeIfAbsent(
            new Line(request.queue(), request.hasSlot(), request.movement().flow()),
            key -> new TreeSet<>(FIRST_COME));
  }

  /** The request of a task that waits. */
  public RunwayRequest of(int task) {
    return Objects.requireNonNull(byTask.get(task));
  }

  public void served(int task) {
    RunwayRequest request = Objects.requireNonNull(byTask.remove(task));
    line(request).remove(request);
    drain(request.movement());
  }

  /** The first few of each line for a group, apart from those whose flow has not begun. */
  public List<RunwayRequest> heads(int group, int reach) {
    List<RunwayRequest> heads = new ArrayList<>();
    for (NavigableSet<RunwayRequest> line : byGroup.get(group).values()) {
      if (!line.isEmpty() && hasBegun(line.first().movement())) {
        Iterator<RunwayRequest> requests = line.iterator();
        for (int count = 0; count < reach && requests.hasNext(); count++) {
          heads.add(requests.next());
        }
      }
    }
    return heads;
  }

  private boolean hasBegun(RunwayMovement movement) {
    return movement.flow() == RunwayFlows.NONE
        || undrained(movement).lowerKey(movement.flow()) == null;
  }
}
