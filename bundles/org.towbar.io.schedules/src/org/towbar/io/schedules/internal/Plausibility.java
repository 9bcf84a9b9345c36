package org.towbar.io.schedules.internal;

import java.util.Comparator;
import java.util.List;
import org.towbar.io.schedules.internal.time.AirportClock;
import org.towbar.model.Clock;
import org.towbar.model.Figures;

/** Looks at a schedule's times as a whole, where a wrong reading shows that no one row betrays. */
final class Plausibility {
  private static final long HOUR_MS = 3_600_000;
  private static final long LONGEST_MS = 400 * Clock.DAY_MS;
  private static final long LONGEST_GAP_MS = 45 * Clock.DAY_MS;
  private static final int FIRST_YEAR = 1985;
  private static final int LAST_YEAR = 2075;
  private static final int ENOUGH_TO_JUDGE = 12;

  private Plausibility() {}

  /** Warns of one table's movements. */
  static void checkTable(List<Movement> movements, AirportClock clock) {
    for (Movement movement : movements) {
      long ms = movement.flight().timeMs();
      int year = Clock.toDateTime(ms).getYear();
      if (Clock.hasDate(ms) && (year < FIRST_YEAR || year > LAST_YEAR)) {
        movement.warn(
            "implausible-year",
            "A flight is in a year that is hardly meant",
            Integer.toString(year));
      }
      if (clock.changesNear(ms)) {
        movement.warn(
            "summer-time",
            "A flight is within an hour of a change of summer time. It is planned by the airport's clock, which skips or repeats an hour there");
      }
    }
    List<Long> ofDay =
        movements.stream()
            .map(one -> Math.floorMod(one.times().time().ms(), Clock.DAY_MS))
            .distinct()
            .sorted()
            .toList();
    if (ofDay.isEmpty()) {
      return;
    }
    long distinctRows = movements.stream().map(one -> one.flight().id()).distinct().count();
    long first = ofDay.get(0);
    long last = ofDay.get(ofDay.size() - 1);
    String doubt = "";
    if (last == 0 && distinctRows > 1) {
      doubt =
          "Every flight is at midnight. Check that the column of times holds more than dates (--column time=HEADING)";
    } else if (first == last && distinctRows >= ENOUGH_TO_JUDGE) {
      doubt =
          "Every flight has the same time of day. Check that the right column is read (--column time=HEADING)";
    } else if (last < HOUR_MS && distinctRows >= ENOUGH_TO_JUDGE) {
      doubt =
          "Every flight is in the first hour of its day. Check that hours are not read as minutes";
    } else if (ofDay.size() >= ENOUGH_TO_JUDGE
        && first >= HOUR_MS
        && first < 4 * HOUR_MS
        && last >= 11 * HOUR_MS
        && last < 13 * HOUR_MS) {
      doubt =
          "Every flight is between 01:00 and 12:59. Check that the times have not lost their AM and PM";
    }
    if (!doubt.isEmpty()) {
      movements.get(0).warn("implausible-times", doubt);
    }
  }

  /**
   * Warns of all movements together: of a span of years, or of a few that lie far from the rest.
   */
  static void checkSpan(List<Movement> movements) {
    List<Movement> sorted =
        movements.stream().sorted(Comparator.comparingLong(one -> one.flight().timeMs())).toList();
    if (sorted.size() < 2) {
      return;
    }
    int afterGap = 1;
    for (int i = 2; i < sorted.size(); i++) {
      afterGap = gapMs(sorted, i) > gapMs(sorted, afterGap) ? i : afterGap;
    }
    long firstMs = sorted.get(0).flight().timeMs();
    long lastMs = sorted.get(sorted.size() - 1).flight().timeMs();
    long gapMs = gapMs(sorted, afterGap);
    // Day and month swapped turn a few days in a row into a few months with a day each.
    if (lastMs - firstMs > LONGEST_MS
        || gapMs > LONGEST_GAP_MS
        || gapMs > 26 * Clock.DAY_MS && isOneDayOfMonth(sorted)) {
      Movement odd = sorted.get(afterGap * 2 < sorted.size() ? afterGap - 1 : afterGap);
      odd.warn(
          "implausible-span",
          "The schedule runs from %s to %s, with a gap of %s at this flight. Check its dates"
              .formatted(
                  Clock.format(firstMs),
                  Clock.format(lastMs),
                  Figures.count(gapMs / Clock.DAY_MS, "day")));
    }
  }

  private static boolean isOneDayOfMonth(List<Movement> movements) {
    return movements.stream()
            .mapToInt(one -> Clock.toDateTime(one.flight().timeMs()).getDayOfMonth())
            .distinct()
            .count()
        == 1;
  }

  private static long gapMs(List<Movement> sorted, int index) {
    return sorted.get(index).flight().timeMs() - sorted.get(index - 1).flight().timeMs();
  }
}
