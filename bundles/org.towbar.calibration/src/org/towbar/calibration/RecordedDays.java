package org.towbar.calibration;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Flight;

/**
 * The days that have records, divided into those to fit and those to test the fit on. Days are
 * counted as {@link Clock} does, and are in order.
 */
public record RecordedDays(List<Long> fitted, List<Long> tested) {
  /** Four and seven share no factor, so the days left out fall on all the days of the week. */
  private static final int TEST_EVERY = 4;

  /** A day with less than this share of the busiest day's records is the stub of its neighbour. */
  private static final double STUB_SHARE = 0.1;

  public RecordedDays {
    fitted = List.copyOf(fitted);
    tested = List.copyOf(tested);
  }

  /**
   * Tests on the days from a date on, or else on every fourth day.
   *
   * @throws IllegalArgumentException with a message for the user, if nothing is recorded, or the
   *     date leaves no day to fit or none to test
   */
  public static RecordedDays of(List<Flight> flights, Optional<LocalDate> testFrom) {
    Map<Long, Long> counts = counts(flights);
    List<Long> days = List.copyOf(counts.keySet());
    if (days.isEmpty()) {
      throw new IllegalArgumentException(
          "No flight has a recorded taxi time. Calibration needs AOBT with ATOT for departures, or ALDT with AIBT for arrivals");
    }
    List<Long> tested;
    if (testFrom.isPresent()) {
      tested = days.stream().filter(day -> day >= testFrom.get().toEpochDay()).toList();
      if (tested.isEmpty() || tested.size() == days.size()) {
        throw new IllegalArgumentException(
            "Testing from %s leaves no day to %s: the records cover %s"
                .formatted(testFrom.get(), tested.isEmpty() ? "test" : "fit", span(days)));
      }
    } else {
      long busiest = Collections.max(counts.values());
      List<Long> whole =
          days.stream()
              .filter(day -> counts.getOrDefault(day, 0L) >= STUB_SHARE * busiest)
              .toList();
      tested =
          IntStream.rangeClosed(1, whole.size() / TEST_EVERY)
              .mapToObj(i -> whole.get(i * TEST_EVERY - 1))
              .toList();
    }
    return new RecordedDays(days.stream().filter(day -> !tested.contains(day)).toList(), tested);
  }

  /** The dates from which a test can run: all that have records, but the first. */
  public static List<LocalDate> testDates(List<Flight> flights) {
    return counts(flights).keySet().stream()
        .skip(1)
        .filter(day -> Clock.hasDate(day * Clock.DAY_MS))
        .map(LocalDate::ofEpochDay)
        .toList();
  }

  private static Map<Long, Long> counts(List<Flight> flights) {
    Map<Long, Long> counts = new TreeMap<>();
    flights.stream()
        .filter(flight -> flight.details().recordedEndMs().isPresent())
        .forEach(flight -> counts.merge(dayOf(flight), 1L, Long::sum));
    return counts;
  }

  public static long dayOf(Flight flight) {
    return Math.floorDiv(flight.timeMs(), Clock.DAY_MS);
  }

  /** Gives {@code 2026-06-01}, or without a date {@code day 1}. */
  public static String name(long day) {
    return Clock.hasDate(day * Clock.DAY_MS)
        ? LocalDate.ofEpochDay(day).toString()
        : "day " + (day + 1);
  }

  /** The days whose figures are reported: those tested, or those fitted if there are no others. */
  public List<Long> reported() {
    return tested.isEmpty() ? fitted : tested;
  }

  /** Which days were fitted and which tested, without a full stop. */
  public String describe() {
    return "Fitted on "
        + counted(fitted)
        + (tested.isEmpty() ? "" : ", and tested on " + counted(tested));
  }

  private static String counted(List<Long> days) {
    boolean gaps = days.get(days.size() - 1) - days.get(0) >= days.size();
    return Figures.count(days.size(), "day") + " (" + (gaps ? "out of " : "") + span(days) + ")";
  }

  private static String span(List<Long> days) {
    return name(days.get(0)) + (days.size() == 1 ? "" : " to " + name(days.get(days.size() - 1)));
  }
}
