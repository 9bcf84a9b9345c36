package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.WakeScheme;
import org.towbar.solver.runway.Separations;

/**
 * The departures of one runway end, without the taxiways: a stand-in for the solver that is quick
 * enough to search with. As in the solver, each departure in turn gets the first time that is free
 * of landings and far enough from the take-offs already given. Not thread-safe.
 */
final class RunwayQueue {
  /**
   * The runway's time that the solver loses on the way to it, which depends on the layout.
   *
   * @param lineUpMs from the end of a landing roll until the next departure is lined up
   * @param eachMs added to every separation, for departures that are not there when their turn
   *     comes
   */
  record Losses(long lineUpMs, long eachMs) {
    static final Losses USUAL = new Losses(45_000, 0);

    static List<Losses> plausible() {
      List<Losses> all = new ArrayList<>();
      for (long lineUpMs = 5_000; lineUpMs <= 105_000; lineUpMs += 10_000) {
        for (long eachMs = 0; eachMs <= 24_000; eachMs += 3_000) {
          all.add(new Losses(lineUpMs, eachMs));
        }
      }
      return all;
    }
  }

  private final List<FreeRun> departures;
  private final long[] soonestMs;
  private final long[] slotOpensMs;
  private final int[] wakes;
  private final long[][] wakeMs;

  /** The ordinal of the size class whose pushback time holds for each, or -1 if it has its own. */
  private final int[] sizes;

  private final long[] closedFromMs;
  private final long[] closedUntilMs;

  private final long[] bookedMs;
  private final int[] bookedWakes;

  /** Takes one or more departures, in the order in which they are ready. */
  RunwayQueue(List<FreeRun> departures, List<FreeRun> landings, Settings settings) {
    this.departures = departures;
    int count = departures.size();
    WakeScheme scheme = settings.get(RunwaySettings.WAKE);
    wakeMs = new long[scheme.categories()][scheme.categories()];
    IntStream.range(0, wakeMs.length)
        .forEach(
            leader ->
                Arrays.setAll(
                    wakeMs[leader], follower -> scheme.takeOffMs(settings, leader, follower)));
    soonestMs =
        departures.stream()
            .mapToLong(
                run -> run.route().endMs() - (run.ownPushback() ? 0 : run.task().pushbackMs()))
            .toArray();
    slotOpensMs =
        departures.stream()
            .mapToLong(run -> Separations.afterSlotOpensMs(run.task(), settings, Long.MIN_VALUE))
            .toArray();
    wakes =
        departures.stream().mapToInt(run -> scheme.category(run.task().aircraftType())).toArray();
    sizes =
        departures.stream()
            .mapToInt(run -> run.ownPushback() ? -1 : run.size().ordinal())
            .toArray();

    long beforeMs =
        RunwaySettings.approachMs(settings, settings.get(RunwaySettings.TAKE_OFF_SPACING));
    closedFromMs = landings.stream().mapToLong(run -> run.startMs() - beforeMs).sorted().toArray();
    closedUntilMs = landings.stream().mapToLong(run -> run.route().startMs()).sorted().toArray();

    bookedMs = new long[count];
    bookedWakes = new int[count];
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
    int landing = 0;
    for (int i = 0; i < takeOffsMs.length; i++) {
      long ms = Math.max(slotOpensMs[i], soonestMs[i] + (sizes[i] < 0 ? 0 : pushbacksMs[sizes[i]]));
      while (landing > 0 && closedUntilMs[landing - 1] + losses.lineUpMs() > ms) {
        landing--;
      }
      int place = i;
      while (place > 0 && bookedMs[place - 1] > ms) {
        place--;
      }
      for (; ; place++) {
        if (place > 0) {
          long leaderMs = bookedMs[place - 1];
          ms =
              Math.max(
                  ms,
                  leaderMs
                      + losses.eachMs()
                      + Math.max(
                          rates.intervalMs(leaderMs), wakeMs[bookedWakes[place - 1]][wakes[i]]));
        }
        for (; landing < closedFromMs.length && closedFromMs[landing] < ms; landing++) {
          ms = Math.max(ms, closedUntilMs[landing] + losses.lineUpMs());
        }
        if (place == i
            || bookedMs[place] - ms
                >= Math.max(rates.intervalMs(ms), wakeMs[wakes[i]][bookedWakes[place]])) {
          break;
        }
      }
      System.arraycopy(bookedMs, place, bookedMs, place + 1, i - place);
      System.arraycopy(bookedWakes, place, bookedWakes, place + 1, i - place);
      bookedMs[place] = ms;
      bookedWakes[place] = wakes[i];
      takeOffsMs[i] = ms;
    }
    return takeOffsMs;
  }
}
