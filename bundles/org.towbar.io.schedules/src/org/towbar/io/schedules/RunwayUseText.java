package org.towbar.io.schedules;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.time.AirportClock;
import org.towbar.io.schedules.internal.time.PlainTimes;
import org.towbar.io.schedules.internal.time.Stamp;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;

/**
 * A period of runway use as the cells of a table, in a file or in the workbench. Text that cannot
 * be used is refused with an {@link IllegalArgumentException} whose message is fit for the user.
 */
public final class RunwayUseText {
  private static final Pattern NOISE =
      Pattern.compile("(?i)\\b(?:runways?|rwys?|rw)(?=[ \\d])|(?<=\\d) (?=[LRC]\\b)");
  private static final Pattern BETWEEN_ENDS = Pattern.compile("(?i)(?:[\\s,;/+&|]|\\band\\b)+");

  /** The table's columns. */
  public enum Field {
    FROM,
    UNTIL,
    ARRIVALS,
    DEPARTURES,
    DEPARTURES_PER_HOUR;

    /** Such as {@code departures per hour}. */
    public String heading() {
      return Keywords.of(this).replace('-', ' ');
    }

    public String title() {
      return name().charAt(0) + heading().substring(1);
    }
  }

  private RunwayUseText() {}

  /** The end of a period has a date only where it could not be told without. */
  public static String cell(RunwayPeriod period, Field field) {
    boolean dated = Clock.hasDate(period.fromMs());
    return switch (field) {
      case FROM -> time(period.fromMs(), dated);
      case UNTIL ->
          dated && period.untilMs() - period.fromMs() > Clock.DAY_MS
              ? time(period.untilMs(), true)
              : time(period.untilMs(), false).replaceFirst("^00:00$", "24:00");
      case ARRIVALS -> String.join(" ", period.arrivals());
      case DEPARTURES -> String.join(" ", period.departures());
      case DEPARTURES_PER_HOUR ->
          period.departuresPerHour() == 0
              ? ""
              : BigDecimal.valueOf(period.departuresPerHour()).stripTrailingZeros().toPlainString();
    };
  }

  private static String time(long ms, boolean dated) {
    return (dated ? Clock.format(ms) : Clock.timeOfDay(ms)).replaceFirst(":00$", "");
  }

  /** The period with one cell typed anew. */
  public static RunwayPeriod edit(
      RunwayPeriod period, Field field, String typed, Scenario scenario) {
    String text = Cells.clean(typed);
    Places places = scenario.layout().places();
    TimeSpan span =
        field == Field.FROM || field == Field.UNTIL
            ? typedSpan(
                field == Field.FROM ? text : cell(period, Field.FROM),
                field == Field.UNTIL ? text : cell(period, Field.UNTIL),
                scenario)
            : new TimeSpan(
                period.fromMs(),
                Clock.hasDate(period.fromMs())
                    ? period.untilMs()
                    : nextAfter(period.fromMs(), period.untilMs()));
    return period(
        span,
        field == Field.ARRIVALS ? ends(text, places) : period.arrivals(),
        field == Field.DEPARTURES ? ends(text, places) : period.departures(),
        field == Field.DEPARTURES_PER_HOUR ? rate(text) : period.departuresPerHour());
  }

  private static TimeSpan typedSpan(String from, String until, Scenario scenario) {
    if (from.isEmpty() || until.isEmpty()) {
      throw new IllegalArgumentException(
          "A period needs both times; 00:00 to 24:00 is the whole day");
    }
    try {
      PlainTimes times =
          new PlainTimes(
              Map.of(0, List.of(from, until)),
              DateOrder.AUTO,
              Input.ofText("Runway use", from + "\t" + until + "\n"));
      return span(times.read(from, ""), times.read(until, ""), scenario);
    } catch (BadRow e) {
      throw new IllegalArgumentException(e.reason(), e);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(
          "The date can be read in two ways; write it like 2026-06-01 06:00", e);
    }
  }

  /** A period that holds for every day keeps only its times of day. */
  static RunwayPeriod period(
      TimeSpan span, List<String> arrivals, List<String> departures, double rate) {
    boolean dated = Clock.hasDate(span.fromMs());
    return new RunwayPeriod(
        dated ? span.fromMs() : Math.floorMod(span.fromMs(), Clock.DAY_MS),
        dated ? span.untilMs() : Math.floorMod(span.untilMs(), Clock.DAY_MS),
        arrivals,
        departures,
        rate);
  }

  /** An end with no date is the next such time of day after the start. */
  static TimeSpan span(Stamp from, Stamp until, Scenario scenario) {
    if (from.day().isEmpty() && until.day().isPresent()) {
      throw new IllegalArgumentException("The period's end has a date, but its start has none");
    }
    long fromMs = onAirportClock(from, scenario);
    long untilMs = onAirportClock(until, scenario);
    if (until.day().isPresent() && untilMs <= fromMs) {
      throw new IllegalArgumentException("A period must end after it starts");
    }
    return new TimeSpan(fromMs, until.day().isPresent() ? untilMs : nextAfter(fromMs, untilMs));
  }

  private static long nextAfter(long ms, long timeOfDayMs) {
    return ms + Math.floorMod(timeOfDayMs - ms - 1, Clock.DAY_MS) + 1;
  }

  /** Whether it is summer time, for a time with no date, goes by the day of the first flight. */
  private static long onAirportClock(Stamp time, Scenario scenario) {
    Optional<ZoneId> zone = scenario.operations().zone();
    if (time.offsetMs().isPresent() && zone.isEmpty()) {
      throw new IllegalArgumentException(
          "The time has a zone, but the airport's is not known. Give it (--zone), or write the time on the airport's clock");
    }
    long firstMs = scenario.flights().stream().mapToLong(Flight::timeMs).min().orElse(0);
    long day = time.day().isPresent() ? 0 : Math.floorDiv(firstMs, Clock.DAY_MS);
    return new AirportClock(zone).toMs(time.day().isPresent() ? time : time.on(day))
        - day * Clock.DAY_MS;
  }

  /** The runway ends in text such as {@code 27L 27R}, all of which the layout must have. */
  public static List<String> ends(String text, Places places) {
    List<String> names =
        places.runwayEnd(Cells.withoutPointZero(text)).isPresent()
            ? List.of(Cells.withoutPointZero(text))
            : BETWEEN_ENDS
                .splitAsStream(NOISE.matcher(text).replaceAll(""))
                .filter(name -> !name.isEmpty())
                .toList();
    Map<String, String> endByRunway = new LinkedHashMap<>();
    for (String name : names) {
      RunwayEnd end =
          places
              .runwayEnd(name)
              .orElseThrow(
                  () -> new IllegalArgumentException(places.fault(Place.runway(name)).orElse("")));
      if (!end.name().equals(endByRunway.computeIfAbsent(end.runway(), key -> end.name()))) {
        throw new IllegalArgumentException(
            "\"%s\" names both ends of runway %s; give the one in use"
                .formatted(text, end.runway()));
      }
    }
    return List.copyOf(endByRunway.values());
  }

  static double rate(String text) {
    String digits = text.replace(',', '.').replaceFirst("(?i) ?(/|per |an ) ?h(r|our)?$", "");
    if (!text.isEmpty()
        && (!digits.matches("\\d{1,4}(\\.\\d+)?([eE]\\+?0?\\d)?")
            || Double.parseDouble(digits) == 0)) {
      throw new IllegalArgumentException(
          "\"%s\" is not a number of departures an hour, such as 30. Leave it empty for no limit"
              .formatted(text));
    }
    return text.isEmpty() ? 0 : Double.parseDouble(digits);
  }
}
