package org.towbar.solver.qpptw.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Leg;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.runway.RunwayQueues;
import org.towbar.solver.runway.RunwayRequest;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;

/**
 * Hands a stand over when its next aircraft lands before its last one has taken off, and so is
 * booked first. The comer is routed to the time at which the leaver is expected to be gone. When
 * the leaver's turn comes it keeps to that, or else the comer is routed again behind it. Not
 * thread-safe.
 */
final class StandRelay {
  /** A leaver that a booked comer would make this much late goes first instead. */
  private static final long HELD_UP_MS = 60_000;

  private static final long WORTH_GAINING_MS = 15_000;

  /** A leaver may be this much later than expected and still be gone in time. */
  private static final long SLACK_MS = 45_000;

  private static final long MOST_COST_MS = 120_000;

  private final Router router;
  private final Problem problem;
  private final RunwayQueues queues;
  private final long earlyMs;
  private final Map<Integer, RunwayTime> proposed = new HashMap<>();

  /** For each leaver, when its comer expected it to start. */
  private final Map<Integer, Long> expectedMs = new HashMap<>();

  /** By runway end, how long its last departure waited, or would have if it had passed nobody. */
  private final Map<Integer, Long> queueingMs = new HashMap<>();

  StandRelay(Router router, RunwayQueues queues) {
    this.router = router;
    this.queues = queues;
    problem = router.problem();
    earlyMs = RunwaySettings.queueMs(problem.settings()) + router.tactics().leewayMs();
  }

  private Task task(int index) {
    return problem.tasks().get(index);
  }

  /** Takes note of the times that a sequencer proposes. */
  void expect(List<RunwayTime> times) {
    Set<Integer> ends =
        times.stream().map(time -> time.movement().end()).collect(Collectors.toSet());
    proposed.values().removeIf(old -> ends.contains(old.movement().end()));
    times.forEach(time -> proposed.put(time.task(), time));
  }

  /** When one flight lets another go: as booked, or else at the soonest. */
  long soonestReleasedMs(Precedence precedence) {
    return router.isBooked(precedence.first())
        ? precedence.releasedMs(router.route(precedence.first()))
        : precedence.soonestReleasedMs(problem);
  }

  /** When the departures that are not yet booked are expected to have left a flight's stand. */
  long standFreeMs(int comer) {
    long ms = -Timeline.FOREVER;
    for (Precedence precedence : router.precedences().before(comer)) {
      if (!router.isBooked(precedence.first())) {
        Course course = router.course(precedence.first());
        Trajectory opening = course.best().path();
        long offStandMs =
            course.leadMs(opening)
                + course.times().stepMs(opening, 0, task(precedence.first()).pushbackMs());
        ms = Math.max(ms, expectedBeginMs(precedence.first()) + offStandMs + SLACK_MS);
      }
    }
    return ms;
  }

  /**
   * Routes a flight out of the way of those departures, so that it does not wait where it shuts
   * them in.
   */
  <T extends @Nullable Trajectory> T pastLeavers(int comer, Supplier<T> routing) {
    List<Runnable> undoing = new ArrayList<>();
    for (Precedence precedence : router.precedences().before(comer)) {
      if (!router.isBooked(precedence.first())) {
        Course course = router.course(precedence.first());
        undoing.add(
            router
                .bookings()
                .placeholders()
                .keepClear(
                    task(precedence.first()),
                    course.unimpeded(course.best(), expectedBeginMs(precedence.first()))));
        expectedMs.put(precedence.first(), expectedBeginMs(precedence.first()));
      }
    }
    T route = routing.get();
    undoing.forEach(Runnable::run);
    return route;
  }

  private long expectedBeginMs(int index) {
    RunwayRequest leaver = queues.of(index);
    int end = leaver.movement().end();
    RunwayTime own = proposed.get(leaver.task());
    long takeOffMs =
        own != null
            ? own.ms()
            : proposed.values().stream()
                .filter(
                    time ->
                        time.movement().end() == end
                            && !time.movement().lands()
                            && time.ms() < leaver.readyMs() + queueingMs.getOrDefault(end, 0L))
                .mapToLong(RunwayTime::ms)
                .reduce(
                    leaver.dueMs()
                        + queueingMs.getOrDefault(end, 0L)
                        - RunwayRequest.MOST_PASSED_MS,
                    Math::max);
    Task task = task(leaver.task());
    return Math.max(
        router.beginMs(leaver.task(), -Timeline.FOREVER),
        takeOffMs - earlyMs - router.requests().durationMs(task));
  }

  /** An arrival's request, with the wait in the air that its stand now seems to need. */
  RunwayRequest withStandWait(RunwayRequest request) {
    int index = request.task();
    return !request.movement().lands() || router.precedences().before(index).isEmpty()
        ? request
        : request.notBefore(
            router
                .requests()
                .landingMs(
                    task(index),
                    router.standFreeMs(index, Turn.from(0, standFreeMs(index), false))));
  }

  private List<Integer> bookedComers(int leaver) {
    return router.precedences().after(leaver).stream()
        .map(Precedence::second)
        .filter(router::isBooked)
        .toList();
  }

  /** Whether a departure misses its time by much, with a flight already booked onto its stand. */
  boolean isHeldUp(RunwayTime time, Trajectory route) {
    return !time.movement().lands()
        && route.endMs() > time.ms() + HELD_UP_MS
        && !bookedComers(time.task()).isEmpty();
  }

  /** Books a flight as if those that wait for it were not yet booked, and then books them again. */
  void bookAheadOfComers(int leaver, Turn turn) {
    Deque<Map.Entry<Integer, Trajectory>> lifted = new ArrayDeque<>();
    bookedComers(leaver).forEach(comer -> lift(comer, lifted));
    Map<Integer, Trajectory> landings = new LinkedHashMap<>();
    lifted.stream()
        .filter(old -> old.getValue().has(Leg.Kind.LANDING))
        .forEach(old -> landings.put(old.getKey(), untilClear(old.getKey(), old.getValue())));
    landings.forEach(router.bookings()::book);
    router.book(leaver, find(leaver, turn));
    landings.forEach(router.bookings()::cancel);
    for (Map.Entry<Integer, Trajectory> old : lifted) {
      int index = old.getKey();
      Trajectory route =
          old.getValue().has(Leg.Kind.LANDING)
              ? landingAsBefore(index, old.getValue(), Router.NO_DEADLINE)
              : null;
      long beforeMs = Separations.timeMs(task(index), old.getValue());
      router.book(
          index,
          route != null ? route : find(index, Turn.from(beforeMs, standFreeMs(index), true)));
    }
    lifted.forEach(old -> hastenBehind(old.getKey(), old.getValue()));
  }

  /** Cancels a flight and all that wait for it, and lists each before those. */
  private void lift(int index, Deque<Map.Entry<Integer, Trajectory>> lifted) {
    if (router.isBooked(index)) {
      Trajectory route = router.route(index);
      router.cancel(index);
      bookedComers(index).forEach(next -> lift(next, lifted));
      lifted.addFirst(Map.entry(index, route));
    }
  }

  /** An arrival's route as far as the first place where it could wait. */
  private Trajectory untilClear(int index, Trajectory route) {
    int last = 0;
    while (last < route.steps() - 1
        && problem
            .network()
            .isInStrip(route.link(last), task(index).aircraftType().lengthMetres())) {
      last++;
    }
    return Router.firstSteps(route, last + 1);
  }

  private @Nullable Trajectory landingAsBefore(int index, Trajectory old, long deadlineMs) {
    long landingMs = Separations.timeMs(task(index), old);
    return router.find(
        index,
        Wish.by(deadlineMs),
        Turn.from(landingMs, standFreeMs(index), false)
            .landingBy(
                landingMs, deadlineMs == Router.NO_DEADLINE ? Timeline.FOREVER : MOST_COST_MS));
  }

  /** A flight that is too late for its flow goes against the next, and the plan warns of that. */
  private Trajectory find(int index, Turn turn) {
    Trajectory route = router.find(index, Wish.NONE, turn);
    return route != null
        ? route
        : Objects.requireNonNull(
            router.find(
                index, Wish.NONE, Turn.from(turn.notBeforeMs(), turn.standFreeMs(), false)));
  }

  /**
   * Takes note of a movement that is booked, and lets arrivals that were waiting for its stand come
   * sooner if they now can.
   */
  void served(RunwayRequest request, long ms) {
    if (!request.movement().lands() && !request.hasSlot()) {
      queueingMs.put(
          request.movement().end(),
          ms - request.dueMs() + (ms > request.urgentMs() ? RunwayRequest.MOST_PASSED_MS : 0));
    }
    proposed.remove(request.task());
    Trajectory route = router.route(request.task());
    Long expected = expectedMs.remove(request.task());
    if (expected != null && route.startMs() < expected + SLACK_MS - WORTH_GAINING_MS) {
      for (int comer : bookedComers(request.task())) {
        Trajectory old = router.route(comer);
        if (hasten(comer)) {
          hastenBehind(comer, old);
        }
      }
    }
  }

  /**
   * Another route for a flight that has been cancelled, with the same landing or no earlier a
   * take-off; null if there is none by the deadline.
   */
  @Nullable
  Trajectory again(int index, Trajectory old, long deadlineMs) {
    return old.has(Leg.Kind.LANDING)
        ? landingAsBefore(index, old, deadlineMs)
        : router.find(index, Wish.by(deadlineMs), Turn.from(old.endMs(), standFreeMs(index), true));
  }

  /** Routes an arrival or a tow again, and says whether that has made it sooner. */
  private boolean hasten(int index) {
    Trajectory old = router.route(index);
    long deadlineMs = old.endMs() - WORTH_GAINING_MS;
    boolean lands = old.has(Leg.Kind.LANDING);
    long beginMs =
        lands ? Separations.timeMs(task(index), old) : router.beginMs(index, -Timeline.FOREVER);
    if (!task(index).takesOff()
        && beginMs + router.requests().durationMs(task(index)) <= deadlineMs) {
      router.cancel(index);
      Trajectory sooner = again(index, old, deadlineMs);
      router.book(index, sooner == null ? old : sooner);
      return sooner != null;
    }
    return false;
  }

  /** Does the same for the flights that came right behind one where it no longer waits. */
  private void hastenBehind(int index, Trajectory givenUp) {
    Set<Integer> behind = new TreeSet<>();
    long[] leastMs = router.course(index).times().stepsMs(givenUp, task(index).pushbackMs());
    for (int step = 0; step < givenUp.steps(); step++) {
      long leftMs = givenUp.timeMs(step + 1);
      if (leftMs - givenUp.timeMs(step) - leastMs[step] > HELD_UP_MS) {
        for (Timeline obstacle : router.bookings().obstacles(givenUp.link(step), false)) {
          obstacle.owners(leftMs, leftMs + HELD_UP_MS, behind::add);
        }
      }
    }
    behind.remove(index);
    behind.forEach(this::hasten);
  }
}
