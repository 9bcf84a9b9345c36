package org.towbar.io.schedules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.FlightType;

/**
 * What the user says about a schedule, where the file itself does not.
 *
 * @param columns overrules the guessed columns: a heading, a number from 1, or empty for "not used"
 * @param departureRunway for departures that name none, or empty
 * @param arrivalRunway for arrivals that name none, or empty
 * @param type for rows that do not say whether they arrive or depart
 * @param sheet the name of a workbook's sheet, or empty for the one that holds a schedule
 */
public record ScheduleOptions(
    Map<Column, String> columns,
    String departureRunway,
    String arrivalRunway,
    Optional<FlightType> type,
    DateOrder dateOrder,
    String sheet) {
  public static final ScheduleOptions DEFAULTS =
      new ScheduleOptions(Map.of(), "", "", Optional.empty(), DateOrder.AUTO, "");

  public ScheduleOptions {
    columns = Map.copyOf(columns);
  }

  /** Maps a column by its heading or its number from 1. Empty text leaves the meaning unused. */
  public ScheduleOptions withColumn(Column column, String headingOrNumber) {
    Map<Column, String> copy = new HashMap<>(columns);
    copy.put(column, headingOrNumber);
    return new ScheduleOptions(copy, departureRunway, arrivalRunway, type, dateOrder, sheet);
  }

  public ScheduleOptions withRunways(String departures, String arrivals) {
    return new ScheduleOptions(columns, departures, arrivals, type, dateOrder, sheet);
  }

  public ScheduleOptions withType(Optional<FlightType> value) {
    return new ScheduleOptions(columns, departureRunway, arrivalRunway, value, dateOrder, sheet);
  }

  public ScheduleOptions withDateOrder(DateOrder value) {
    return new ScheduleOptions(columns, departureRunway, arrivalRunway, type, value, sheet);
  }

  public ScheduleOptions withSheet(String value) {
    return new ScheduleOptions(columns, departureRunway, arrivalRunway, type, dateOrder, value);
  }
}
