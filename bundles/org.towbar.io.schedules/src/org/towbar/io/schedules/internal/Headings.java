package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.towbar.io.schedules.Column;

/** The headings by which columns are known. For each meaning the likeliest comes first. */
final class Headings {
  private static final Map<Column, List<String>> KNOWN = new EnumMap<>(Column.class);
  private static final Set<String> ALL = new HashSet<>();
  private static final Pattern BRACKETS = Pattern.compile("\\(.*?\\)|\\[.*?]");
  private static final Pattern ZONE = Pattern.compile("(?<=...)(utc|local|loc|lt|hhmm)$");

  static {
    String flight =
        "flight flightnumber flightno flightnr flightnum flightid flt fltno fltnr callsign";
    String stand =
        "stand standno standnumber standname standid parking parkingstand parkingposition";
    String runway = "runway rwy rw";
    add(Column.FLIGHT, flight, "arcid acid ident flug flugnummer flugnr vol vuelo id");
    add(
        Column.TYPE,
        "type ad da arrdep deparr arrivaldeparture departurearrival direction dir movement",
        "movementtype mvt mvttype transaction operation inout io flighttype kind nature richtung");
    add(Column.DATE, "date flightdate scheduleddate dateofflight dof opsdate datum fecha day");
    add(
        Column.TIME,
        "time readytime ready datetime scheduledtime scheduled schedtime sched scheduledatetime",
        "scheduleddatetime sto plannedtime estimatedtime estimated actualtime actual timestamp",
        "localtime utc zeit uhrzeit heure hora tid");
    add(Column.STAND, stand, "position pos bay spot ramp standplatz poste gate gateno");
    add(Column.RUNWAY, runway, "runwayinuse piste bahn pista bana");
    add(
        Column.AIRCRAFT,
        "aircrafttype actype acfttype icaotype arctyp atyp iatatype typecode equipment equip eqp eqpt",
        "aircraft acft ac model flugzeugtyp sizeclass size waketurbulencecategory wakecategory wtc wake");
    // A-CDM's target and estimated times are nearer to "ready" than its actual ones, which
    // already hold the delay that is to be planned.
    add(Column.ARRIVAL_TIME, "eldt tldt sldt sta eta aldt ata landingtime landing arrival arr");
    add(Column.IN_BLOCK_TIME, "eibt sibt aibt inblock inblocktime onblock onblocks onblocktime");
    add(
        Column.DEPARTURE_TIME,
        "tobt eobt sobt std etd offblock offblocks offblocktime tsat aobt atd departure dep");
    add(Column.TAKE_OFF_TIME, "ttot etot ctot stot atot takeoff takeofftime");
    add(Column.TO_STAND, "tostand towto standto newstand destinationstand");
    add(Column.PUSHBACK, "pushbacks pushbacksec pushbackseconds pushbackduration");
    add(Column.STAND, "fromstand");
    paired(Column.ARRIVAL_FLIGHT, Column.DEPARTURE_FLIGHT, flight);
    paired(Column.ARRIVAL_DATE, Column.DEPARTURE_DATE, "date");
    paired(Column.ARRIVAL_TIME, Column.DEPARTURE_TIME, "time scheduled scheduledtime datetime");
    paired(Column.ARRIVAL_STAND, Column.DEPARTURE_STAND, stand + " gate");
    paired(Column.ARRIVAL_RUNWAY, Column.DEPARTURE_RUNWAY, runway);
  }

  private Headings() {}

  private static void add(Column column, String... lines) {
    List<String> keys = List.of(String.join(" ", lines).split(" "));
    KNOWN.computeIfAbsent(column, unused -> new ArrayList<>()).addAll(keys);
    ALL.addAll(keys);
  }

  private static void paired(Column arrival, Column departure, String words) {
    for (String word : words.split(" ")) {
      for (String side : List.of("arr", "arrival", "arriving", "inbound", "in")) {
        add(arrival, side + word, word + side);
      }
      for (String side : List.of("dep", "departure", "departing", "outbound", "out")) {
        add(departure, side + word, word + side);
      }
    }
  }

  /** The heading as it is listed here, without a unit or a time zone. */
  static String key(String heading) {
    String whole = Cells.key(heading);
    return ALL.contains(whole)
        ? whole
        : ZONE.matcher(Cells.key(BRACKETS.matcher(heading).replaceAll(""))).replaceFirst("");
  }

  static long countKnown(Row row) {
    return row.cells().stream().map(Headings::key).distinct().filter(ALL::contains).count();
  }

  /** The indexes of the columns whose headings may have this meaning, the likeliest first. */
  static List<Integer> candidates(Column column, List<String> keys) {
    List<String> known = KNOWN.getOrDefault(column, List.of());
    return IntStream.range(0, keys.size())
        .filter(index -> known.contains(keys.get(index)))
        .boxed()
        .sorted(Comparator.comparingInt(index -> known.indexOf(keys.get(index))))
        .toList();
  }
}
