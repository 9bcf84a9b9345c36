package org.towbar.io.schedules;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;

/**
 * What the user says about a schedule, where the file itself does not.
 *
 * @param columns overrules the guessed columns. Each text is a heading, a number from 1, or empty
 *     for "not used". A heading applies to the files that have it.
 * @param departureRunway for departures that name none, or empty
 * @param arrivalRunway for arrivals that name none, or empty
 * @param type for rows that do not say whether they arrive or depart
 * @param sheet the name of a workbook's sheet, or empty for the one that holds a schedule
 * @param zone the airport's, which overrules the scenario's
 * @param home the airport's IATA or ICAO code, or empty for the layout's
 * @param day the only day to keep, on the airport's clock
 * @param actualTimes whether a recorded time goes before a planned one, in a row that has both
 */
public record ScheduleOptions(
    Map<Meaning, List<String>> columns,
    String departureRunway,
    String arrivalRunway,
    Optional<FlightType> type,
    DateOrder dateOrder,
    String sheet,
    Optional<ZoneId> zone,
    String home,
    Optional<LocalDate> day,
    boolean actualTimes) {
  public static final ScheduleOptions DEFAULTS =
      new ScheduleOptions(
          Map.of(),
          "",
          "",
          Optional.empty(),
          DateOrder.AUTO,
          "",
          Optional.empty(),
          "",
          Optional.empty(),
          false);

  public ScheduleOptions {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
  }

  /**
   * With an option as the user types it, named as on the command line but without the dashes. A
   * {@code column} adds to the headings that its meaning has.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public ScheduleOptions with(String option, String typed) {
    String value = typed.strip();
    return switch (option) {
      case "column" -> plusColumn(value);
      case "runway" -> withRunways(value, value);
      case "departure-runway" -> withRunways(value, arrivalRunway);
      case "arrival-runway" -> withRunways(departureRunway, value);
      case "flight-type" -> withType(Optional.of(Keywords.parse(FlightType.class, value)));
      case "date-order" -> withDateOrder(Keywords.parse(DateOrder.class, value));
      case "sheet" -> withSheet(value);
      case "zone" -> withZone(value.isEmpty() ? Optional.empty() : Optional.of(zone(value)));
      case "home" -> withHome(value);
      case "day" -> withDay(value.isEmpty() ? Optional.empty() : Optional.of(date(value)));
      case "times" -> withActualTimes(Keywords.parse(TimeChoice.class, value) == TimeChoice.ACTUAL);
      default ->
          throw new IllegalArgumentException(
              "\"" + option + "\" is not an option for reading a schedule");
    };
  }

  private enum TimeChoice {
    PLANNED,
    ACTUAL
  }

  private ScheduleOptions plusColumn(String pair) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2) {
      throw new IllegalArgumentException(
          "\"" + pair + "\" is not MEANING=HEADING, such as time=SOBT");
    }
    Meaning meaning = Keywords.parse(Meaning.class, parts[0]);
    return withColumn(
        meaning,
        Stream.concat(
                columns.getOrDefault(meaning, List.of()).stream(), Stream.of(parts[1].strip()))
            .toArray(String[]::new));
  }

  private static ZoneId zone(String name) {
    String spelt = name.replace(' ', '_');
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(spelt::equalsIgnoreCase)
              .findFirst()
              .orElse(name));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a time zone such as Europe/Stockholm or UTC+2", e);
    }
  }

  private static LocalDate date(String text) {
    try {
      LocalDate date = LocalDate.parse(text);
      if (text.length() == "2026-06-01".length()) {
        return date;
      }
    } catch (DateTimeException e) {
      // It is refused below.
    }
    throw new IllegalArgumentException("\"" + text + "\" is not a date such as 2026-06-01");
  }

  /** Maps columns by heading or by number from 1. Empty text leaves the meaning unused. */
  public ScheduleOptions withColumn(Meaning meaning, String... headingsOrNumbers) {
    Map<Meaning, List<String>> copy = new HashMap<>(columns);
    copy.put(meaning, List.of(headingsOrNumbers));
    return withColumns(copy);
  }

  public ScheduleOptions withColumns(Map<Meaning, List<String>> value) {
    return new ScheduleOptions(
        value,
        departureRunway,
        arrivalRunway,
        type,
        dateOrder,
        sheet,
        zone,
        home,
        day,
        actualTimes);
  }

  public ScheduleOptions withRunways(String departures, String arrivals) {
    return new ScheduleOptions(
        columns, departures, arrivals, type, dateOrder, sheet, zone, home, day, actualTimes);
  }

  public ScheduleOptions withType(Optional<FlightType> value) {
    return new ScheduleOptions(
        columns,
        departureRunway,
        arrivalRunway,
        value,
        dateOrder,
        sheet,
        zone,
        home,
        day,
        actualTimes);
  }

  public ScheduleOptions withDateOrder(DateOrder value) {
    return new ScheduleOptions(
        columns, departureRunway, arrivalRunway, type, value, sheet, zone, home, day, actualTimes);
  }

  public ScheduleOptions withSheet(String value) {
    return new ScheduleOptions(
        columns,
        departureRunway,
        arrivalRunway,
        type,
        dateOrder,
        value,
        zone,
        home,
        day,
        actualTimes);
  }

  public ScheduleOptions withZone(Optional<ZoneId> value) {
    return new ScheduleOptions(
        columns,
        departureRunway,
        arrivalRunway,
        type,
        dateOrder,
        sheet,
        value,
        home,
        day,
        actualTimes);
  }

  public ScheduleOptions withHome(String value) {
    return new ScheduleOptions(
        columns,
        departureRunway,
        arrivalRunway,
        type,
        dateOrder,
        sheet,
        zone,
        value,
        day,
        actualTimes);
  }

  public ScheduleOptions withDay(Optional<LocalDate> value) {
    return new ScheduleOptions(
        columns,
        departureRunway,
        arrivalRunway,
        type,
        dateOrder,
        sheet,
        zone,
        home,
        value,
        actualTimes);
  }

  public ScheduleOptions withActualTimes(boolean value) {
    return new ScheduleOptions(
        columns, departureRunway, arrivalRunway, type, dateOrder, sheet, zone, home, day, value);
  }
}
