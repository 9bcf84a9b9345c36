package org.towbar.analysis.internal;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.Reason;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** Makes the causes of one flight, and keeps their list short and true to its total. */
final class Causes {
  private static final Set<Reason> TAXIING = Set.of(Reason.TRAFFIC, Reason.UNABLE_TO_PUSH);

  private Causes() {}

  /** What an obstacle cost a flight. With none, the solver chose so. */
  static Cause of(
      Plan plan, int index, Part part, long atMs, long ms, int link, @Nullable Obstacle obstacle) {
    PlannedFlight flight = plan.flights().get(index);
    // A hold comes before the pushback or the landing.
    long startMs = part == Part.HOLD ? atMs - plan.earliestStartMs(flight) + flight.dueMs() : atMs;
    if (obstacle == null) {
      return new Cause(index, part, Reason.UNFORCED, startMs, ms, link, link, Cause.NOBODY, atMs);
    }
    return new Cause(
        index,
        part,
        part == Part.HOLD ? reasonToHold(plan, flight, obstacle) : obstacle.reason(),
        startMs,
        ms,
        link,
        obstacle.passage().link(),
        obstacle.blocker(),
        obstacle.clearedMs());
  }

  private static Reason reasonToHold(Plan plan, PlannedFlight flight, Obstacle obstacle) {
    if (flight.landingMs().isPresent()
        && obstacle.reason() != Reason.STAND_OCCUPIED
        && obstacle.reason() != Reason.CLOSURE) {
      return Reason.AIRBORNE;
    }
    boolean behindIt =
        obstacle.passage().rank() < flight.trajectory().pushbackSteps()
            && flight.pushbackMs() > 0
            && Movements.startsOnStand(plan, flight);
    return behindIt && obstacle.reason() == Reason.TRAFFIC
        ? Reason.UNABLE_TO_PUSH
        : obstacle.reason();
  }

  /** A flight may win time back by a short cut. Its last stops then cost it nothing. */
  static void dropRegained(List<Cause> causes, Part part, long lostMs) {
    long regainedMs =
        causes.stream().filter(cause -> cause.part() == part).mapToLong(Cause::ms).sum() - lostMs;
    for (int i = causes.size() - 1; regainedMs > 0; i--) {
      Cause cause = causes.get(i);
      if (cause.part() == part) {
        causes.remove(i);
        if (cause.ms() > regainedMs) {
          causes.add(
              i,
              new Cause(
                  cause.flight(),
                  part,
                  cause.reason(),
                  cause.atMs(),
                  cause.ms() - regainedMs,
                  cause.link(),
                  cause.blockedLink(),
                  cause.blocker(),
                  cause.clearedMs()));
        }
        regainedMs -= cause.ms();
      }
    }
  }

  /** Joins a cause to the one before if it only continues it. */
  static void append(List<Cause> causes, Cause cause) {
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
