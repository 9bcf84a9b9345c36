package org.towbar.stands.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.towbar.model.Stay;
import org.towbar.model.WingspanCode;

/**
 * The stands that a schedule needs, whether or not it got them: the most aircraft that hold one at
 * once, each until its buffer has passed.
 *
 * @param codes the code letters that occur, smallest first
 */
public record StandDemand(List<WingspanCode> codes, List<Hour> hours) {

  private static final long HOUR_MS = 3_600_000;

  /**
   * The peaks within one hour of the clock.
   *
   * @param all the peak of all sizes together, which may be less than the sum of theirs
   */
  public record Hour(long fromMs, Map<WingspanCode, Integer> byCode, int all) {

    public int of(WingspanCode code) {
      return byCode.getOrDefault(code, 0);
    }
  }

  public static StandDemand of(Collection<Stay> stays, long bufferMs) {
    List<WingspanCode> codes =
        stays.stream().map(stay -> stay.aircraft().wingspanCode()).distinct().sorted().toList();
    Map<WingspanCode, Map<Long, Integer>> peaks = new EnumMap<>(WingspanCode.class);
    for (WingspanCode code : codes) {
      peaks.put(code, peaks(stays, stay -> stay.aircraft().wingspanCode() == code, bufferMs));
    }
    List<Hour> hours = new ArrayList<>();
    peaks(stays, stay -> true, bufferMs)
        .forEach(
            (hour, all) -> {
              Map<WingspanCode, Integer> byCode = new EnumMap<>(WingspanCode.class);
              peaks.forEach((code, byHour) -> byCode.put(code, byHour.getOrDefault(hour, 0)));
              hours.add(new Hour(hour * HOUR_MS, byCode, all));
            });
    return new StandDemand(codes, hours);
  }

  /** By the hour's number, from the first hour in which there is any to the last. */
  private static Map<Long, Integer> peaks(
      Collection<Stay> stays, Predicate<Stay> counted, long bufferMs) {
    Map<Long, Integer> changes = new TreeMap<>();
    for (Stay stay : stays) {
      if (counted.test(stay)) {
        changes.merge(stay.fromMs(), 1, Integer::sum);
        changes.merge(stay.untilMs() + bufferMs, -1, Integer::sum);
      }
    }
    Map<Long, Integer> peaks = new TreeMap<>();
    int parked = 0;
    long sinceMs = 0;
    for (Map.Entry<Long, Integer> change : changes.entrySet()) {
      for (long hour = Math.floorDiv(sinceMs, HOUR_MS);
          (parked > 0 || !peaks.isEmpty()) && hour * HOUR_MS < change.getKey();
          hour++) {
        peaks.merge(hour, parked, Math::max);
      }
      parked += change.getValue();
      sinceMs = change.getKey();
    }
    return peaks;
  }

  /** One sentence, without its full stop, on the busiest moment of each size. */
  public String summary() {
    List<String> sizes = new ArrayList<>();
    for (WingspanCode code : codes) {
      sizes.add(
          hours.stream().mapToInt(hour -> hour.of(code)).max().orElse(0) + " of code " + code);
    }
    return "Stands needed at the peak: %d; by size, at each one's own peak, %s"
        .formatted(hours.stream().mapToInt(Hour::all).max().orElse(0), String.join(", ", sizes));
  }
}
