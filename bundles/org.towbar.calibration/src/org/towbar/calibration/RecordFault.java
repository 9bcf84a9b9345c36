package org.towbar.calibration;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towbar.model.Figures;

/** Why a movement's taxi time is left out of a fit and of its figures. */
public enum RecordFault {
  NO_END("with no recorded take-off or in-block time"),
  NO_PLACE("with no stand or no runway"),
  NO_ROUTE("with no route in the layout"),
  NOT_AFTER_START("ending no later than the start"),
  TOO_FAST("faster than 20 m/s all the way"),
  TOO_LONG("longer than 3 hours");

  private static final double FASTEST_METRES_PER_SECOND = 20;
  private static final double LONGEST_SECONDS = 3 * 3600;

  /** Records are often kept to the minute. */
  private static final double ROUNDING_SECONDS = 60;

  private final String text;

  RecordFault(String text) {
    this.text = text;
  }

  /** What makes a record impossible, if anything does. */
  public static Optional<RecordFault> of(TaxiRecord record) {
    if (record.seconds() <= 0) {
      return Optional.of(NOT_AFTER_START);
    }
    if (record.metres() > FASTEST_METRES_PER_SECOND * (record.seconds() + ROUNDING_SECONDS)) {
      return Optional.of(TOO_FAST);
    }
    return record.seconds() > LONGEST_SECONDS ? Optional.of(TOO_LONG) : Optional.empty();
  }

  /** Gives {@code 12 longer than 3 hours; 3 with no route in the layout}. */
  public static String describe(Map<RecordFault, Integer> counts) {
    return new TreeMap<>(counts)
        .entrySet().stream()
            .map(count -> Figures.whole(count.getValue()) + " " + count.getKey().text)
            .collect(Collectors.joining("; "));
  }
}
