package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Cause;
import org.towbar.analysis.DelayParts;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.Reason;
import org.towbar.analysis.internal.Blame.Share;
import org.towbar.analysis.internal.ShortestPaths.Move;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * Finds the cause of each second of delay by asking what the flight would have run into had it not
 * stood still, or had it kept to its shortest path. That needs no help from the solver, and looks
 * as far ahead as the runway, so it also explains a hold on the stand for a queue further on.
 */
public final class CauseFinder {
  private static final Set<Reason> TAXIING = Set.of(Reason.TRAFFIC, Reason.UNABLE_TO_PUSH);

  private final Plan plan;
  private final Traffic traffic;
  private final Restrictions restrictions;
  private @Nullable ShortestPaths shortestPaths;

  public CauseFinder(Plan plan) {
    this.plan = plan;
    traffic = new Traffic(plan);
    restrictions = new Restrictions(plan, traffic);
  }

  public FlightDelay explain(int index) {
    PlannedFlight flight = plan.flights().get(index);
    DelayParts parts = DelayParts.of(plan, flight);
    List<Cause> causes = new ArrayList<>();
    if (parts.holdMs() > 0 || parts.waitMs() > 0) {
      explainStops(index, flight, causes);
    }
    if (parts.detourMs() > 0) {
      explainDetours(index, flight, parts.detourMs(), causes);
    }
    causes.sort(Comparator.comparingLong(Cause::atMs));
    return new FlightDelay(index, flight, parts, causes);
  }

  private void explainStops(int index, PlannedFlight flight, List<Cause> causes) {
    Trajectory path = flight.trajectory();
    long[] leastMs =
        IntStream.range(0, path.steps()).mapToLong(step -> plan.leastMs(flight, step)).toArray();
    for (int next = 0; next <= path.steps(); next++) {
      long fromMs =
          next == 0 ? plan.earliestStartMs(flight) : path.timeMs(next - 1) + leastMs[next - 1];
      long untilMs = path.timeMs(next);
      if (untilMs > fromMs) {
        List<Obstacle> obstacles = ahead(index, next, leastMs, fromMs, untilMs);
        for (Share share : Blame.share(fromMs, untilMs, obstacles)) {
          Part part = next == 0 ? Part.HOLD : Part.WAIT;
          append(
              causes,
              cause(
                  index,
                  part,
                  share.fromMs(),
                  share.untilMs() - share.fromMs(),
                  path.link(Math.max(0, next - 1)),
                  share.obstacle()));
        }
      }
    }
  }

  /** What lies on the rest of its own route, from a step on. */
  private List<Obstacle> ahead(int index, int first, long[] leastMs, long fromMs, long untilMs) {
    Trajectory path = plan.flights().get(index).trajectory();
    List<Obstacle> obstacles = new ArrayList<>();
    long offsetMs = 0;
    for (int step = first; step < path.steps(); step++) {
      find(
          new Leg(
              index,
              step - first,
              path.link(step),
              path.vertex(step),
              path.vertex(step + 1),
              offsetMs,
              leastMs[step],
              fromMs,
              untilMs),
          obstacles);
      offsetMs += leastMs[step];
      if (step == first && explainsAll(obstacles, fromMs, untilMs)) {
        return obstacles;
      }
    }
    int last = path.steps() - 1;
    restrictions.findAtEnd(
        new Leg(
            index,
            last + 1 - first,
            path.link(last),
            path.destination(),
            path.destination(),
            offsetMs,
            1,
            fromMs,
            untilMs),
        obstacles);
    return obstacles;
  }

  private static boolean explainsAll(List<Obstacle> obstacles, long fromMs, long untilMs) {
    return obstacles.stream()
        .anyMatch(obstacle -> obstacle.covers(fromMs) && obstacle.untilMs() == untilMs);
  }

  private void find(Leg leg, List<Obstacle> into) {
    traffic.find(leg, into);
    restrictions.find(leg, into);
  }

  /** Each turn off the best way on adds a known time to the path, and has a cause of its own. */
  private void explainDetours(int index, PlannedFlight flight, long detourMs, List<Cause> causes) {
    ShortestPaths paths = shortestPaths();
    Trajectory path = flight.trajectory();
    long[] toGoMs = paths.toGoMs(flight);
    long leftMs = detourMs;
    for (int step = 0; step < path.steps() && leftMs > 0; step++) {
      Optional<Move> best = paths.best(flight, step == 0 ? -1 : paths.arc(path, step - 1));
      if (best.isPresent()) {
        long pushMs =
            step == 0 ? plan.leastMs(flight, 0) - plan.network().link(path.link(0)).ms() : 0;
        long takenMs = plan.leastMs(flight, step) - pushMs + toGoMs[paths.arc(path, step)];
        long lostMs = Math.min(leftMs, takenMs - best.get().ms() - toGoMs[best.get().arc()]);
        if (lostMs > 0) {
          Obstacle obstacle = worstOn(index, best.get(), pushMs, path.timeMs(step));
          causes.add(
              cause(index, Part.DETOUR, path.timeMs(step), lostMs, path.link(step), obstacle));
          leftMs -= lostMs;
        }
      }
    }
    if (leftMs > 0) {
      causes.add(cause(index, Part.DETOUR, path.startMs(), leftMs, path.link(0), null));
    }
  }

  /** What would have kept it longest from the shortest path that begins with a move. */
  private @Nullable Obstacle worstOn(int index, Move first, long pushMs, long atMs) {
    ShortestPaths paths = shortestPaths();
    PlannedFlight flight = plan.flights().get(index);
    List<Obstacle> obstacles = new ArrayList<>();
    Move move = first;
    long offsetMs = 0;
    for (int rank = 0; ; rank++) {
      long ms = move.ms() + (rank == 0 ? pushMs : 0);
      Leg leg =
          new Leg(
              index,
              rank,
              move.arc() / 2,
              paths.head(move.arc() ^ 1),
              paths.head(move.arc()),
              offsetMs,
              ms,
              atMs,
              atMs + 1);
      find(leg, obstacles);
      if (leg.toVertex() == flight.trajectory().destination()) {
        // A queue at the end would be the same by any path, so it is blamed last.
        if (obstacles.isEmpty()) {
          restrictions.findAtEnd(leg.end(), obstacles);
        }
        return obstacles.isEmpty()
            ? null
            : Collections.max(obstacles, Comparator.comparingLong(Obstacle::untilMs));
      }
      offsetMs += ms;
      move = paths.best(flight, move.arc()).orElseThrow();
    }
  }

  private ShortestPaths shortestPaths() {
    ShortestPaths known = shortestPaths;
    if (known == null) {
      known = new ShortestPaths(plan);
      shortestPaths = known;
    }
    return known;
  }

  private Cause cause(
      int index, Part part, long atMs, long ms, int link, @Nullable Obstacle obstacle) {
    PlannedFlight flight = plan.flights().get(index);
    // A hold comes before the pushback, also where that happens on the stand.
    long startMs =
        part == Part.HOLD ? atMs - plan.earliestStartMs(flight) + flight.readyMs() : atMs;
    if (obstacle == null) {
      return new Cause(index, part, Reason.UNFORCED, startMs, ms, link, link, Cause.NOBODY, atMs);
    }
    boolean behindIt =
        part == Part.HOLD
            && obstacle.leg().rank() == 0
            && flight.pushbackMs() > 0
            && Movements.startsOnStand(plan, flight);
    Reason reason =
        behindIt && obstacle.reason() == Reason.TRAFFIC ? Reason.UNABLE_TO_PUSH : obstacle.reason();
    return new Cause(
        index,
        part,
        reason,
        startMs,
        ms,
        link,
        obstacle.leg().link(),
        obstacle.blocker(),
        obstacle.clearedMs());
  }

  /** Joins a cause to the one before if it only continues it. */
  private static void append(List<Cause> causes, Cause cause) {
    if (causes.isEmpty() || !continues(causes.get(causes.size() - 1), cause)) {
      causes.add(cause);
      return;
    }
    Cause last = causes.remove(causes.size() - 1);
    boolean lastTells =
        last.reason() == cause.reason()
            ? last.ms() > cause.ms()
            : last.reason() == Reason.UNABLE_TO_PUSH;
    Cause telling = lastTells ? last : cause;
    causes.add(
        new Cause(
            last.flight(),
            last.part(),
            telling.reason(),
            last.atMs(),
            last.ms() + cause.ms(),
            last.link(),
            telling.blockedLink(),
            last.blocker(),
            telling.clearedMs()));
  }

  /** An aircraft that taxis up to a stand and then past it is one cause, not two. */
  private static boolean continues(Cause last, Cause next) {
    return last.part() == next.part()
        && last.blocker() == next.blocker()
        && last.atMs() + last.ms() == next.atMs()
        && (last.reason() == next.reason()
            || TAXIING.contains(last.reason()) && TAXIING.contains(next.reason()));
  }
}
