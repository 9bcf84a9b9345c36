package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.internal.SortedTimes;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Trajectory;

/** Answers where a plan's aircraft are. A frame costs time only for those that are on the move. */
public final class Replay {
  private final Plan plan;
  private final Motion motion;
  private final RunwayMotion runways;
  private final List<Optional<RunwayAxis>> axes;
  private final int[] byReady;

  /** When each flight in {@link #byReady} is first shown. */
  private final long[] readyMs;

  /** The latest end among the flights up to each place in {@link #byReady}. */
  private final long[] latestEndMs;

  private final long[] delaysMs;

  public Replay(Analysis analysis) {
    plan = analysis.plan();
    motion = new Motion(plan);
    runways = new RunwayMotion(plan);
    axes = plan.flights().stream().map(runways::axis).toList();
    byReady =
        IntStream.range(0, axes.size())
            .boxed()
            .sorted(Comparator.comparingLong(this::shownFromMs))
            .mapToInt(i -> i)
            .toArray();
    readyMs = Arrays.stream(byReady).mapToLong(this::shownFromMs).toArray();
    latestEndMs = Arrays.stream(byReady).mapToLong(this::shownUntilMs).toArray();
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

  /** An arrival that waits in the air is not shown until it comes in. */
  private long shownFromMs(int index) {
    PlannedFlight flight = plan.flights().get(index);
    if (flight.landingMs().isEmpty()) {
      return flight.readyMs();
    }
    return axes.get(index).isPresent()
        ? flight.landingMs().getAsLong() - RunwayMotion.SHOWN_MS
        : flight.trajectory().startMs();
  }

  private long shownUntilMs(int index) {
    PlannedFlight flight = plan.flights().get(index);
    return flight.trajectory().endMs()
        + (flight.type() == FlightType.DEPARTURE && axes.get(index).isPresent()
            ? RunwayMotion.SHOWN_MS
            : 0);
  }

  private Aircraft at(int index, long ms) {
    Trajectory path = plan.flights().get(index).trajectory();
    if (ms >= path.endMs()) {
      return runways.takingOff(index, axes.get(index).orElseThrow(), ms);
    }
    return ms < path.startMs() && path.has(Leg.Kind.LANDING)
        ? runways.landing(index, axes.get(index).orElseThrow(), ms)
        : motion.at(index, ms);
  }

  /** When the first flight is ready, or comes in to land; 0 if there is none. */
  public long startMs() {
    return readyMs.length == 0 ? 0 : readyMs[0];
  }

  public long endMs() {
    return readyMs.length == 0 ? 0 : latestEndMs[readyMs.length - 1];
  }

  /** The aircraft that are ready and have not yet arrived, or that are landing or taking off. */
  public List<Aircraft> at(long ms) {
    List<Aircraft> aircraft = new ArrayList<>();
    for (int i = SortedTimes.firstAfter(latestEndMs, ms);
        i < byReady.length && readyMs[i] <= ms;
        i++) {
      if (ms < shownUntilMs(byReady[i])) {
        aircraft.add(at(byReady[i], ms));
      }
    }
    return aircraft;
  }

  /** When the first stretch of delay after a time begins. */
  public OptionalLong nextDelayMs(long afterMs) {
    int next = SortedTimes.firstAfter(delaysMs, afterMs);
    return next < delaysMs.length ? OptionalLong.of(delaysMs[next]) : OptionalLong.empty();
  }

  public OptionalLong previousDelayMs(long beforeMs) {
    int previous = SortedTimes.firstAfter(delaysMs, beforeMs - 1) - 1;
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
