package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwayRequest;
import org.towbar.solver.runway.RunwaySchedule;

/**
 * Finds a good order for up to 64 requests, one place at a time. Like flights may as well keep
 * their order, so each place has only a few candidates. A partial order is judged by what it costs
 * if the rest follow in the order given, and the best few are kept. The result is never worse than
 * that order.
 */
final class BeamSearch {
  /** A second beyond a flight's limit counts as this many of delay. */
  private static final double OVERDUE_WEIGHT = 50;

  /** The runway does not stand idle for longer than this to wait for a better flight. */
  private static final long LONGEST_IDLE_MS = 150_000;

  /** What delay costs, by task. */
  interface Costs {
    double weight(int task);

    /** By when it should have landed or taken off. */
    long latestMs(int task);
  }

  private final List<RunwayRequest> requests;
  private final long[] soonestMs;
  private final long[] latestMs;
  private final long[] urgentMs;
  private final double[] weights;
  private final long[][] spacingsMs;

  /** Sets of like requests, each in the order in which they go. */
  private final List<int[]> kinds = new ArrayList<>();

  /**
   * Requests from this one on come after a lull, and no order of those before can delay them much.
   */
  private final int count;

  /**
   * A partial order: its last request with that one's time, the set of all in it, and their cost.
   */
  private record Placed(int request, long ms, long placed, double cost, @Nullable Placed before) {
    Placed previousOrSelf() {
      Placed previous = before;
      return previous == null ? this : previous;
    }
  }

  private record Judged(Placed order, double total) {}

  private record State(long placed, int last) {}

  BeamSearch(RunwaySchedule schedule, List<RunwayRequest> requests, Costs costs) {
    this.requests = requests;
    long[] firstMs =
        requests.stream()
            .mapToLong(one -> schedule.nextMs(one.movement(), one.readyMs()))
            .toArray();
    long originMs = Arrays.stream(firstMs).min().orElseThrow();
    soonestMs = Arrays.stream(firstMs).map(ms -> ms - originMs).toArray();
    latestMs = requests.stream().mapToLong(one -> costs.latestMs(one.task()) - originMs).toArray();
    urgentMs = requests.stream().mapToLong(one -> one.urgentMs() - originMs).toArray();
    weights = requests.stream().mapToDouble(one -> costs.weight(one.task())).toArray();
    spacingsMs = new long[firstMs.length][firstMs.length];
    for (int leader = 0; leader < firstMs.length; leader++) {
      RunwayMovement first = requests.get(leader).movement();
      Arrays.setAll(
          spacingsMs[leader],
          follower ->
              schedule.spacingMs(first, requests.get(follower).movement(), firstMs[follower]));
    }
    count = beforeLull(schedule.separations().widestMs());
    Map<List<Object>, List<Integer>> like = new LinkedHashMap<>();
    IntStream.range(0, count)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(i -> soonestMs[i])
                .thenComparingLong(i -> Math.min(latestMs[i], urgentMs[i]))
                .thenComparingLong(i -> requests.get(i).dueMs()))
        .forEach(i -> like.computeIfAbsent(kind(requests.get(i)), key -> new ArrayList<>()).add(i));
    like.values().forEach(kind -> kinds.add(kind.stream().mapToInt(Integer::intValue).toArray()));
  }

  private static List<Object> kind(RunwayRequest request) {
    RunwayMovement movement = request.movement();
    return List.of(
        movement.end(), movement.lands(), movement.wake(), movement.route(), request.hasSlot());
  }

  private int beforeLull(long lullMs) {
    Placed last = place(null, 0);
    for (int next = 1; next < soonestMs.length; next++) {
      long freeMs = last.ms() + lullMs;
      if (Arrays.stream(soonestMs, next, soonestMs.length).allMatch(ms -> ms > freeMs)) {
        return next;
      }
      last = place(last, next);
    }
    return soonestMs.length;
  }

  /** The requests in the best order that is found when so many partial orders are kept. */
  List<RunwayRequest> best(int width) {
    Judged best = judged(place(null, 0));
    List<Judged> beam = successors(null);
    while (!beam.isEmpty()) {
      Map<State, Judged> distinct = new LinkedHashMap<>();
      beam.sort(Comparator.comparingDouble(Judged::total));
      for (int i = 0; i < beam.size() && distinct.size() < width; i++) {
        distinct.putIfAbsent(
            new State(beam.get(i).order().placed(), beam.get(i).order().request()), beam.get(i));
      }
      best = beam.get(0).total() < best.total() ? beam.get(0) : best;
      beam = new ArrayList<>();
      for (Judged kept : distinct.values()) {
        beam.addAll(successors(kept.order()));
      }
    }
    Deque<RunwayRequest> order = new ArrayDeque<>();
    for (Placed at = best.order(); at != null; at = at.before()) {
      order.addFirst(requests.get(at.request()));
    }
    long placed = best.order().placed();
    IntStream.range(0, requests.size())
        .filter(i -> !has(placed, i))
        .forEach(i -> order.add(requests.get(i)));
    return new ArrayList<>(order);
  }

  private static boolean has(long placed, int request) {
    return (placed >>> request & 1) != 0;
  }

  private List<Judged> successors(@Nullable Placed last) {
    List<Placed> longer = new ArrayList<>(kinds.size());
    long firstMs = Long.MAX_VALUE;
    for (int[] kind : kinds) {
      for (int request : kind) {
        if (last == null || !has(last.placed(), request)) {
          longer.add(place(last, request));
          firstMs = Math.min(firstMs, longer.get(longer.size() - 1).ms());
          break;
        }
      }
    }
    List<Judged> judged = new ArrayList<>(longer.size());
    for (Placed order : longer) {
      if (soonestMs[order.request()] <= firstMs + LONGEST_IDLE_MS) {
        judged.add(judged(order));
      }
    }
    return judged;
  }

  /** Separations do not add up, so a request is held against the two before it. */
  private Placed place(@Nullable Placed last, int request) {
    if (last == null) {
      return new Placed(
          request, soonestMs[request], 1L << request, cost(request, soonestMs[request]), null);
    }
    Placed before = last.previousOrSelf();
    long ms = timeMs(request, last.request(), last.ms(), before.request(), before.ms());
    return new Placed(
        request, ms, last.placed() | 1L << request, last.cost() + cost(request, ms), last);
  }

  private long timeMs(int request, int last, long lastMs, int before, long beforeMs) {
    return Math.max(
        soonestMs[request],
        Math.max(lastMs + spacingsMs[last][request], beforeMs + spacingsMs[before][request]));
  }

  /** A departure whose stand is wanted delays the next aircraft too. */
  private double cost(int request, long ms) {
    return weights[request] * ms
        + Math.max(0, ms - urgentMs[request])
        + OVERDUE_WEIGHT * Math.max(0, ms - latestMs[request]);
  }

  private Judged judged(Placed order) {
    Placed previous = order.previousOrSelf();
    int last = order.request();
    long lastMs = order.ms();
    int before = previous.request();
    long beforeMs = previous.ms();
    double total = order.cost();
    for (int request = 0; request < count; request++) {
      if (!has(order.placed(), request)) {
        long ms = timeMs(request, last, lastMs, before, beforeMs);
        total += cost(request, ms);
        before = last;
        beforeMs = lastMs;
        last = request;
        lastMs = ms;
      }
    }
    return new Judged(order, total);
  }
}
