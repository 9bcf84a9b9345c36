package org.towbar.io.schedules.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.towbar.io.schedules.Meaning;
import org.towbar.model.FlightType;

/**
 * The columns that describe one kind of movement, each of which overrules the general column.
 *
 * @param times the meanings that can give its time, the most direct first
 * @param end the time at which it is over: on the stand, or at take-off
 */
public record Side(
    Meaning flight,
    Meaning date,
    Meaning ready,
    List<Meaning> times,
    Meaning end,
    Meaning stand,
    Meaning runway) {
  /** Every meaning that can give a movement its time. */
  public static final Set<Meaning> TIMES =
      Collections.unmodifiableSet(
          EnumSet.of(
              Meaning.TIME,
              Meaning.ARRIVAL_TIME,
              Meaning.LANDING_TIME,
              Meaning.IN_BLOCK_TIME,
              Meaning.DEPARTURE_TIME,
              Meaning.TAKE_OFF_TIME,
              Meaning.SLOT));

  private static final Side ARRIVAL =
      new Side(
          Meaning.ARRIVAL_FLIGHT,
          Meaning.ARRIVAL_DATE,
          Meaning.ARRIVAL_TIME,
          List.of(Meaning.LANDING_TIME, Meaning.ARRIVAL_TIME, Meaning.TIME, Meaning.IN_BLOCK_TIME),
          Meaning.IN_BLOCK_TIME,
          Meaning.ARRIVAL_STAND,
          Meaning.ARRIVAL_RUNWAY);
  private static final Side DEPARTURE =
      new Side(
          Meaning.DEPARTURE_FLIGHT,
          Meaning.DEPARTURE_DATE,
          Meaning.DEPARTURE_TIME,
          List.of(Meaning.DEPARTURE_TIME, Meaning.TIME, Meaning.TAKE_OFF_TIME, Meaning.SLOT),
          Meaning.TAKE_OFF_TIME,
          Meaning.DEPARTURE_STAND,
          Meaning.DEPARTURE_RUNWAY);

  /** A tow goes off-block as a departure does. */
  public static Side of(FlightType type) {
    return type == FlightType.ARRIVAL ? ARRIVAL : DEPARTURE;
  }
}
