package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.calibration.TaxiRecord;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;

/**
 * The departures of one runway end in the solver's {@link RunwaySchedule}, without the taxiways,
 * which makes it quick enough to search with. The landings keep their recorded times. Not
 * thread-safe.
 */
final class RunwayQueue {
  /**
   * The runway's time that the solver loses on the taxiways, which depends on the layout.
   *
   * @param afterLandingMs added from a landing to the next take-off
   * @param eachMs added between take-offs, for departures that are not there when their turn comes
   */
  record Losses(long afterLandingMs, long eachMs) {
    static final Losses NONE = new Losses(0, 0);

    static List<Losses> plausible() {
      List<Losses> all = new ArrayList<>();
      for (long afterLandingMs = 0; afterLandingMs <= 60_000; afterLandingMs += 10_000) {
        for (long eachMs = 0; eachMs <= 24_000; eachMs += 3_000) {
          all.add(new Losses(afterLandingMs, eachMs));
        }
      }
      return all;
    }
  }

  private final List<FreeRun> departures;
  private final RunwaySchedule empty;
  private final Separations separations;
  private final List<RunwayMovement> movements;
  private final List<RunwayTime> landings = new ArrayList<>();
  private final long[] soonestMs;
  private final long[] slotOpensMs;

  /** The ordinal of the size class whose pushback time holds for each, or -1 if it has its own. */
  private final int[] sizes;

  /** Takes one or more departures, and the landings on any runway. */
  RunwayQueue(List<FreeRun> own, List<FreeRun> arrivals, Airfield airfield) {
    departures = own.stream().sorted(Comparator.comparingLong(run -> run.route().endMs())).toList();
    Problem problem =
        airfield
            .problem(List.of(), Progress.NONE)
            .withTasks(Stream.concat(own.stream(), arrivals.stream()).map(FreeRun::task).toList());
    separations = new Separations(problem);
    movements =
        departures.stream().map(run -> separations.expected(run.task(), run.route())).toList();
    for (FreeRun run : arrivals) {
      RunwayMovement landing = separations.movement(run.task(), run.route());
      if (separations.leastMs(movements.get(0), landing) > 0) {
        landings.add(new RunwayTime(-1, landing, run.startMs()));
      }
    }
    landings.sort(Comparator.comparingLong(RunwayTime::ms));
    soonestMs =
        departures.stream()
            .mapToLong(
                run -> run.route().endMs() - (run.ownPushback() ? 0 : run.task().pushbackMs()))
            .toArray();
    slotOpensMs =
        departures.stream()
            .mapToLong(
                run ->
                    Separations.afterSlotOpensMs(run.task(), airfield.settings(), Long.MIN_VALUE))
            .toArray();
    sizes =
        departures.stream()
            .mapToInt(run -> run.ownPushback() ? -1 : run.size().ordinal())
            .toArray();
    empty = new RunwaySchedule(problem, separations);
  }

  List<FreeRun> departures() {
    return departures;
  }

  String runway() {
    return TaxiRecord.runwayOf(departures.get(0).task());
  }

  /** When each departure takes off, given the pushback time of each size class. */
  long[] takeOffsMs(long[] pushbacksMs, DayRates rates, Losses losses) {
    long[] takeOffsMs = new long[soonestMs.length];
    RunwaySchedule tried =
        empty.withSpacing(
            (leader, follower, atMs) -> {
              long ms = separations.leastMs(leader, follower);
              return follower.lands()
                  ? ms
                  : leader.lands()
                      ? ms + losses.afterLandingMs()
                      : Math.max(ms, rates.intervalMs(atMs)) + losses.eachMs();
            },
            Math.max(rates.longestIntervalMs(), separations.widestMs())
                + Math.max(losses.eachMs(), losses.afterLandingMs()));
    int landing = 0;
    long readyMs = 0;
    for (int i = 0; i < takeOffsMs.length; i++) {
      long ms = Math.max(slotOpensMs[i], soonestMs[i] + (sizes[i] < 0 ? 0 : pushbacksMs[sizes[i]]));
      // A flight that was ready sooner has found no gap before its own take-off.
      boolean follows = i > 0 && readyMs <= ms && slotOpensMs[i] == Long.MIN_VALUE;
      readyMs = ms;
      ms = follows ? Math.max(ms, takeOffsMs[i - 1]) : ms;
      long before;
      do {
        before = ms;
        for (;
            landing < landings.size() && landings.get(landing).ms() < ms + separations.widestMs();
            landing++) {
          tried.add(landings.get(landing));
        }
        ms = tried.skipMs(movements.get(i), ms);
      } while (ms > before);
      tried.add(new RunwayTime(i, movements.get(i), ms));
      takeOffsMs[i] = ms;
    }
    return takeOffsMs;
  }
}
