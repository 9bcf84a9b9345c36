package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.towbar.model.Clock;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;

/**
 * Serves the landings in the order in which they are due, and the take-offs likewise, and shares a
 * runway between them as a controller would.
 *
 * <p>Arrivals go first until a departure has waited for a while. From then on they leave gaps: as
 * many as keep their own wait short, and when both queues stand, one after each landing. Taking
 * turns is the most that a runway can deliver.
 */
public final class FirstCome implements Sequencer {
  private static final int REACH = 12;

  private final long patienceMs;
  private final long gapMs;
  private final int horizon;

  /** A request, with the first time that it could have. */
  private record Offer(RunwayRequest request, long ms) {
    boolean lands() {
      return request.movement().lands();
    }
  }

  /** It gives times to as many requests as the horizon says. */
  public FirstCome(Settings settings, int horizon) {
    patienceMs = settings.ms(RunwaySettings.DEPARTURE_PATIENCE);
    gapMs = settings.ms(RunwaySettings.GAP_DELAY);
    this.horizon = horizon;
  }

  @Override
  public int reach() {
    return Math.max(REACH, horizon);
  }

  @Override
  public List<RunwayTime> sequence(RunwaySchedule schedule, List<RunwayRequest> requests) {
    Map<Integer, List<RunwayRequest>> queues = new TreeMap<>();
    for (RunwayRequest request : requests) {
      queues.computeIfAbsent(request.queue(), key -> new ArrayList<>()).add(request);
    }
    queues.values().forEach(queue -> queue.sort(Comparator.comparingLong(RunwayRequest::dueMs)));
    List<RunwayTime> times = new ArrayList<>();
    while (times.size() < Math.min(horizon, requests.size())) {
      Offer next = null;
      for (List<RunwayRequest> queue : queues.values()) {
        if (!queue.isEmpty()) {
          Offer head = head(schedule, queue);
          next = next == null || goesBefore(schedule, head, next) ? head : next;
        }
      }
      Offer served = Objects.requireNonNull(next);
      RunwayRequest request = served.request();
      Objects.requireNonNull(queues.get(request.queue())).removeIf(other -> other == request);
      times.add(new RunwayTime(request.task(), request.movement(), served.ms()));
      schedule.add(times.get(times.size() - 1));
    }
    times.forEach(schedule::remove);
    times.sort(Comparator.comparingLong(RunwayTime::ms));
    return times;
  }

  /**
   * The first of a queue, unless it is not there yet when another could go, or another may pass it.
   */
  private static Offer head(RunwaySchedule schedule, List<RunwayRequest> queue) {
    Offer head = offer(schedule, queue.get(0));
    for (int place = 1; place < queue.size(); place++) {
      RunwayRequest first = head.request();
      RunwayRequest other = queue.get(place);
      if (other.readyMs() <= head.ms() && rankMs(other, head.ms()) < rankMs(first, head.ms())) {
        head = offer(schedule, other);
      } else if (other.readyMs() < first.readyMs()) {
        Offer sooner = offer(schedule, other);
        head = sooner.ms() < first.readyMs() ? sooner : head;
      }
    }
    return head;
  }

  private static Offer offer(RunwaySchedule schedule, RunwayRequest request) {
    return new Offer(request, schedule.nextMs(request.movement(), request.readyMs()));
  }

  /** Of the flights that could go at a time, the one with the least rank does. */
  private static long rankMs(RunwayRequest request, long atMs) {
    if (request.hasSlot()) {
      return request.dueMs() - Clock.DAY_MS;
    }
    return request.dueMs() - (atMs > request.urgentMs() ? RunwayRequest.MOST_PASSED_MS : 0);
  }

  private boolean goesBefore(RunwaySchedule schedule, Offer one, Offer other) {
    if (costMs(schedule, one, other) <= 0 || costMs(schedule, other, one) <= 0) {
      return one.ms() < other.ms();
    }
    if (one.lands() == other.lands()) {
      return rankMs(one.request(), one.ms()) < rankMs(other.request(), other.ms());
    }
    return one.lands() ? !getsGap(schedule, other, one) : getsGap(schedule, one, other);
  }

  /** How much later the second goes if it has to follow the first. */
  private static long costMs(RunwaySchedule schedule, Offer first, Offer second) {
    long spacingMs =
        schedule.spacingMs(first.request().movement(), second.request().movement(), first.ms());
    return spacingMs == 0 ? 0 : first.ms() + spacingMs - second.ms();
  }

  private boolean getsGap(RunwaySchedule schedule, Offer takeOff, Offer landing) {
    long costMs = costMs(schedule, takeOff, landing);
    long queuedMs = takeOff.ms() - takeOff.request().dueMs();
    if (costMs > gapMs || queuedMs < patienceMs && !takeOff.request().hasSlot()) {
      return false;
    }
    long airborneMs = landing.ms() + costMs - landing.request().dueMs();
    return airborneMs <= gapMs
        || (takeOff.request().hasSlot() || airborneMs <= queuedMs + gapMs)
            && schedule
                .leader(takeOff.request().movement(), takeOff.ms())
                .filter(leader -> leader.movement().lands())
                .isPresent();
  }
}
