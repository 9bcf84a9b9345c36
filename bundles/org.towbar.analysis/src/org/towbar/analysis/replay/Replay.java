package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.internal.Times;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** Answers where a plan's aircraft are. A frame costs time only for those that are on the move. */
public final class Replay {
  private final Plan plan;
  private final Motion motion;
  private final int[] byReady;
  private final long[] readyMs;

  /** The latest end among the flights up to each place in {@link #byReady}. */
  private final long[] latestEndMs;

  private final long[] delaysMs;

  public Replay(Analysis analysis) {
    plan = analysis.plan();
    motion = new Motion(plan);
    List<PlannedFlight> flights = plan.flights();
    byReady =
        IntStream.range(0, flights.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> flights.get(i).readyMs()))
            .mapToInt(i -> i)
            .toArray();
    readyMs = Arrays.stream(byReady).mapToLong(i -> flights.get(i).readyMs()).toArray();
    latestEndMs =
        Arrays.stream(byReady).mapToLong(i -> flights.get(i).trajectory().endMs()).toArray();
    for (int i = 1; i < latestEndMs.length; i++) {
      latestEndMs[i] = Math.max(latestEndMs[i], latestEndMs[i - 1]);
    }
    delaysMs =
        analysis.flights().stream()
            .flatMap(flight -> flight.causes().stream())
            .mapToLong(Cause::atMs)
            .sorted()
            .toArray();
  }

  /** When the first flight is ready; 0 if there is none. */
  public long startMs() {
    return readyMs.length == 0 ? 0 : readyMs[0];
  }

  public long endMs() {
    return readyMs.length == 0 ? 0 : latestEndMs[readyMs.length - 1];
  }

  /** The aircraft that are ready and have not yet arrived. */
  public List<Aircraft> at(long ms) {
    List<Aircraft> aircraft = new ArrayList<>();
    for (int i = Times.firstAfter(latestEndMs, ms); i < byReady.length && readyMs[i] <= ms; i++) {
      if (ms < plan.flights().get(byReady[i]).trajectory().endMs()) {
        aircraft.add(motion.at(byReady[i], ms));
      }
    }
    return aircraft;
  }

  /** When the first stretch of delay after a time begins. */
  public OptionalLong nextDelayMs(long afterMs) {
    int next = Times.firstAfter(delaysMs, afterMs);
    return next < delaysMs.length ? OptionalLong.of(delaysMs[next]) : OptionalLong.empty();
  }

  public OptionalLong previousDelayMs(long beforeMs) {
    int previous = Times.firstAfter(delaysMs, beforeMs - 1) - 1;
    return previous >= 0 ? OptionalLong.of(delaysMs[previous]) : OptionalLong.empty();
  }

  /** A flight's own line in a time-distance diagram. */
  public List<Waypoint> progress(int flight) {
    return new TimeDistance(plan, flight).own();
  }

  /** Another flight's lines in that diagram: one for each stretch of the route that they share. */
  public List<List<Waypoint>> progressAlong(int flight, int other) {
    return new TimeDistance(plan, flight).of(plan.flights().get(other));
  }
}
