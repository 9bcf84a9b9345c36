package org.towbar.solver.qpptw.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.runway.RunwayFlows;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwayQueues;
import org.towbar.solver.runway.RunwayRequest;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.runway.Sequencer;

/**
 * Books flights in the order of the runway schedule. The sequencers propose the next few times on
 * each group of runways, the first of all is routed to meet its time, and the schedule is frozen up
 * to there. So every proposal follows from times that routing has really achieved.
 *
 * <p>A departure that would miss its time first asks the flights behind its stand to make room.
 * Failing that, a flight says when it can be there, and the sequencer is asked again. One of the
 * next in the queue then usually takes its place.
 */
final class ScheduledDispatch {
  /** A flight that is up to this much late keeps its place. */
  private static final long TOLERATED_MS = 8_000;

  /** No more flights than this are tried for one place, and none gives up its place more often. */
  private static final int MOST_TRIES = 3;

  /** A tow that frees a stand is booked this long before the flight that wants it. */
  private static final long TOW_AHEAD_MS = 10 * 60_000;

  private final Problem problem;
  private final Router router;
  private final RunwaySchedule schedule;
  private final RunwayQueues queues;
  private final Prerequisites prerequisites;
  private final StandRelay relay;
  private final TurnRouter turns;
  private final PushbackRepair repair;
  private final BookingCount count;
  private final Map<Integer, Group> groups = new TreeMap<>();
  private final PriorityQueue<Waiting> withoutRunway =
      new PriorityQueue<>(
          Comparator.comparingLong(Waiting::turnMs).thenComparingInt(Waiting::task));

  /** The routes that have missed their times since the last booking. */
  private final Map<Integer, Trajectory> missed = new LinkedHashMap<>();

  private final int[] misses;
  private final Map<String, Integer> groupByRunway = new HashMap<>();

  private record Waiting(int task, long turnMs) {}

  /**
   * Dependent runways, with the times that their sequencer has proposed; null once those are out of
   * date.
   */
  private static final class Group {
    final int id;
    final Sequencer sequencer;
    @Nullable List<RunwayTime> proposed;

    Group(int id, Sequencer sequencer) {
      this.id = id;
      this.sequencer = sequencer;
    }
  }

  ScheduledDispatch(
      Router router, Supplier<Sequencer> sequencers, long patienceMs, Progress progress) {
    this.router = router;
    problem = router.problem();
    schedule = router.bookings().schedule();
    queues = new RunwayQueues(router.separations());
    prerequisites = new Prerequisites(router);
    relay = new StandRelay(router, queues);
    turns = new TurnRouter(router, patienceMs);
    repair = new PushbackRepair(router, relay);
    count = new BookingCount(progress, problem.tasks().size());
    misses = new int[problem.tasks().size()];
    for (int index = 0; index < misses.length; index++) {
      if (usesRunway(index)) {
        RunwayMovement movement = router.separations().movement(task(index));
        groups.computeIfAbsent(groupOf(movement), id -> new Group(id, sequencers.get()));
        groupByRunway.put(task(index).runway(), groupOf(movement));
        queues.expect(prerequisites.canKeepFlow(index) ? movement : movement.outOfFlow());
      }
    }
  }

  void bookAll() {
    IntStream.range(0, misses.length).filter(prerequisites::areMet).forEach(this::enqueue);
    while (true) {
      Group first = null;
      long firstMs = withoutRunway.isEmpty() ? Long.MAX_VALUE : withoutRunway.element().turnMs();
      for (Group group : groups.values()) {
        List<RunwayTime> proposed = proposed(group);
        long turnMs = proposed.isEmpty() ? Long.MAX_VALUE : turnMs(group, proposed.get(0));
        if (turnMs < firstMs) {
          first = group;
          firstMs = turnMs;
        }
      }
      if (first != null) {
        serve(first);
      } else if (!withoutRunway.isEmpty()) {
        int index = withoutRunway.remove().task();
        Turn turn = Turn.from(-Timeline.FOREVER, relay.standFreeMs(index), false);
        List<RunwayTime> upcoming = upcoming();
        router.book(
            index, relay.pastLeavers(index, () -> turns.unscheduled(index, turn, upcoming)));
        booked(index, false);
      } else {
        return;
      }
    }
  }

  /**
   * An arrival that crosses another group's runway is booked after the movements that it would meet
   * there. It then crosses in a real gap, or right behind the last of them, which wastes least.
   */
  private long turnMs(Group group, RunwayTime time) {
    long afterMs = 0;
    for (Map.Entry<String, Long> crossing : turns.crossings(time.task()).entrySet()) {
      if (time.movement().lands()
          && groupByRunway.getOrDefault(crossing.getKey(), group.id) != group.id) {
        afterMs = Math.max(afterMs, crossing.getValue());
      }
    }
    return time.ms() + afterMs;
  }

  private Task task(int index) {
    return problem.tasks().get(index);
  }

  private boolean usesRunway(int index) {
    return router.separations().isSeparated(task(index));
  }

  private int groupOf(RunwayMovement movement) {
    return router.separations().dependences().group(movement.end());
  }

  private Group group(RunwayMovement movement) {
    return Objects.requireNonNull(groups.get(groupOf(movement)));
  }

  private void enqueue(int index) {
    if (usesRunway(index)) {
      RunwayRequest request =
          router.requests().of(index, router.unimpeded(index), relay::soonestReleasedMs);
      put(prerequisites.canKeepFlow(index) ? request : request.outOfFlow());
      return;
    }
    Task task = task(index);
    long beginMs = problem.earliestBeginMs(task);
    for (Precedence precedence : router.precedences().before(index)) {
      beginMs = Math.max(beginMs, relay.soonestReleasedMs(precedence));
    }
    long endMs =
        task.type() == FlightType.ARRIVAL ? beginMs : beginMs + router.requests().durationMs(task);
    withoutRunway.add(
        new Waiting(index, Math.min(endMs, router.requests().standWantedMs(index) - TOW_AHEAD_MS)));
  }

  private void put(RunwayRequest request) {
    queues.put(request, schedule.frozenMs(request.movement().end()));
    group(request.movement()).proposed = null;
    if (request.movement().flow() != queues.of(request.task()).movement().flow()) {
      prerequisites.leftFlow(
          request.task(),
          request.movement().flow(),
          later -> queues.drain(router.separations().movement(task(later))));
      forgetProposals();
    }
  }

  private void forgetProposals() {
    groups.values().forEach(group -> group.proposed = null);
  }

  private List<RunwayTime> proposed(Group group) {
    List<RunwayTime> proposed = group.proposed;
    if (proposed == null) {
      List<RunwayRequest> heads = queues.heads(group.id, group.sequencer.reach());
      heads.replaceAll(relay::withStandWait);
      proposed = group.sequencer.sequence(schedule, heads);
      relay.expect(proposed);
      group.proposed = proposed;
    }
    return proposed;
  }

  private List<RunwayTime> upcoming() {
    List<RunwayTime> upcoming = new ArrayList<>();
    groups.values().forEach(group -> upcoming.addAll(proposed(group)));
    return upcoming;
  }

  /** Books the first flight that is proposed for a group, or else notes when it could go. */
  private void serve(Group group) {
    RunwayTime time = proposed(group).get(0);
    int index = time.task();
    Trajectory known = missed.get(index);
    if (known != null) {
      router.book(index, known);
      served(index, time.ms());
      return;
    }
    Turn turn =
        Turn.from(
                schedule.frozenMs(group.id),
                relay.standFreeMs(index),
                time.movement().flow() != RunwayFlows.NONE)
            .aheadOf(QueueBehind.of(router, queues, proposed(group)));
    List<RunwayTime> upcoming = upcoming();
    Trajectory route =
        relay.<@Nullable Trajectory>pastLeavers(index, () -> turns.meeting(time, turn, upcoming));
    if (route == null || relay.isHeldUp(time, route)) {
      relay.bookAheadOfComers(index, turn);
    } else if (repair.books(time, turn, timeMs(index, route))) {
      forgetProposals();
    } else if (timeMs(index, route) > time.ms() + TOLERATED_MS && misses[index]++ < MOST_TRIES) {
      miss(time, route);
      return;
    } else {
      router.book(index, route);
    }
    served(index, time.ms());
  }

  /** Lets others try for a flight's place. Once enough have missed it, the soonest of them goes. */
  private void miss(RunwayTime time, Trajectory route) {
    missed.put(time.task(), route);
    put(queues.of(time.task()).notBefore(timeMs(time.task(), route)));
    if (missed.size() == MOST_TRIES) {
      Map.Entry<Integer, Trajectory> soonest =
          Collections.min(
              missed.entrySet(),
              Comparator.comparingLong(one -> timeMs(one.getKey(), one.getValue())));
      int index = soonest.getKey();
      router.book(index, soonest.getValue());
      served(index, index == time.task() ? time.ms() : -Timeline.FOREVER);
    }
  }

  private long timeMs(int index, Trajectory route) {
    return Separations.timeMs(task(index), route);
  }

  private void served(int index, long proposedMs) {
    RunwayRequest request = queues.of(index);
    long ms = timeMs(index, router.route(index));
    schedule.freeze(request.movement().end(), Math.min(ms, proposedMs));
    queues.served(index);
    relay.served(request, ms);
    group(request.movement()).proposed = null;
    booked(
        index,
        request.movement().flow() != RunwayFlows.NONE
            || !router.precedences().after(index).isEmpty());
  }

  private void booked(int index, boolean concernsOtherRunways) {
    count.count();
    missed.clear();
    if (concernsOtherRunways || !schedule.crossedBy(task(index), router.route(index)).isEmpty()) {
      forgetProposals();
    }
    prerequisites.booked(index, this::enqueue);
  }
}
