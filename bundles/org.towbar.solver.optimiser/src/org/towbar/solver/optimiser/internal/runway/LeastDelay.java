package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.solver.runway.RunwayRequest;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Sequencer;

/**
 * Orders the next landings and take-offs of a group of runways for the least delay, with none moved
 * back beyond its limit. It keeps its last order, and improves that every few movements or when a
 * flight's time has changed. Not thread-safe.
 */
final class LeastDelay implements Sequencer {
  /** About an hour of a busy runway: long enough to see what holding a heavy back will cost. */
  private static final int WINDOW = 48;

  private static final int PROPOSED = 10;
  private static final int CALLS_PER_SEARCH = 4;

  private final BeamSearch.Costs costs;
  private final int width;

  /** The tasks in their last order, each with the time at which it was then ready. */
  private final Map<Integer, Long> lastOrder = new LinkedHashMap<>();

  private int calls;

  LeastDelay(BeamSearch.Costs costs, int width) {
    this.costs = costs;
    this.width = width;
  }

  @Override
  public int reach() {
    return WINDOW;
  }

  @Override
  public List<RunwayTime> sequence(RunwaySchedule schedule, List<RunwayRequest> requests) {
    Map<Integer, RunwayRequest> window = new LinkedHashMap<>();
    requests.stream()
        .sorted(
            Comparator.comparingLong(
                request ->
                    Math.max(request.dueMs(), request.readyMs() - RunwayRequest.MOST_PASSED_MS)))
        .limit(WINDOW)
        .forEach(request -> window.put(request.task(), request));
    List<RunwayRequest> order = new ArrayList<>();
    boolean stale = calls++ % CALLS_PER_SEARCH == 0;
    for (Map.Entry<Integer, Long> last : lastOrder.entrySet()) {
      RunwayRequest request = window.remove(last.getKey());
      if (request != null) {
        order.add(request);
        stale |= order.size() <= PROPOSED && request.readyMs() != last.getValue();
      }
    }
    for (RunwayRequest added : window.values()) {
      int place = order.size();
      while (place > 0
          && order.get(place - 1).dueMs() > added.dueMs()
          && order.get(place - 1).readyMs() > added.readyMs()) {
        place--;
      }
      order.add(place, added);
      stale |= place < PROPOSED;
    }
    if (stale && order.size() > 1) {
      order = new BeamSearch(schedule, order, costs).best(width);
    }
    lastOrder.clear();
    order.forEach(request -> lastOrder.put(request.task(), request.readyMs()));
    return timed(schedule, order.subList(0, Math.min(PROPOSED, order.size())));
  }

  private static List<RunwayTime> timed(RunwaySchedule schedule, List<RunwayRequest> order) {
    List<RunwayTime> times = new ArrayList<>();
    long ms = -RunwaySchedule.NEVER;
    for (RunwayRequest request : order) {
      ms = schedule.nextMs(request.movement(), Math.max(ms, request.readyMs()));
      times.add(new RunwayTime(request.task(), request.movement(), ms));
      schedule.add(times.get(times.size() - 1));
    }
    times.forEach(schedule::remove);
    return times;
  }
}
