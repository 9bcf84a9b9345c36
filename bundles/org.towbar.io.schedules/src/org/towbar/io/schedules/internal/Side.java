package org.towbar.io.schedules.internal;

import org.towbar.io.schedules.Column;
import org.towbar.model.FlightType;

/** The columns that describe one kind of movement, each of which overrules the general column. */
record Side(
    Column flight, Column date, Column ready, Column atDestination, Column stand, Column runway) {
  private static final Side ARRIVAL =
      new Side(
          Column.ARRIVAL_FLIGHT,
          Column.ARRIVAL_DATE,
          Column.ARRIVAL_TIME,
          Column.IN_BLOCK_TIME,
          Column.ARRIVAL_STAND,
          Column.ARRIVAL_RUNWAY);
  private static final Side DEPARTURE =
      new Side(
          Column.DEPARTURE_FLIGHT,
          Column.DEPARTURE_DATE,
          Column.DEPARTURE_TIME,
          Column.TAKE_OFF_TIME,
          Column.DEPARTURE_STAND,
          Column.DEPARTURE_RUNWAY);

  /** A tow goes off-block as a departure does. */
  static Side of(FlightType type) {
    return type == FlightType.ARRIVAL ? ARRIVAL : DEPARTURE;
  }
}
