package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.towbar.io.schedules.Column;
import org.towbar.model.AircraftType;

/** Guesses what the columns mean from their headings and, where those leave doubt, their cells. */
final class ColumnGuesser {
  static final Set<Column> TIMES =
      EnumSet.of(
          Column.TIME,
          Column.ARRIVAL_TIME,
          Column.IN_BLOCK_TIME,
          Column.DEPARTURE_TIME,
          Column.TAKE_OFF_TIME);

  private static final List<Column> PLAIN =
      List.of(
          Column.FLIGHT, Column.TYPE, Column.TIME, Column.STAND, Column.RUNWAY, Column.AIRCRAFT);
  private static final Pattern FLIGHT_NUMBER =
      Pattern.compile("\\w?\\p{Alpha}+ ?\\d+\\p{Alpha}{0,2}");

  private final Table table;
  private final List<String> keys;
  private final Map<Column, List<Integer>> found = new EnumMap<>(Column.class);

  private ColumnGuesser(Table table) {
    this.table = table;
    keys = table.header().cells().stream().map(Headings::key).toList();
  }

  /** For each meaning, the columns that may have it, the likeliest first. */
  static Map<Column, List<Integer>> guess(Table table) {
    ColumnGuesser guesser = new ColumnGuesser(table);
    if (table.hasHeader()) {
      guesser.byHeadings();
    } else if (guesser.mostly(1, cell -> Directions.find(cell).isPresent())) {
      PLAIN.stream()
          .limit(table.width())
          .forEach(column -> guesser.found.put(column, List.of(PLAIN.indexOf(column))));
    }
    guesser.found.values().removeIf(List::isEmpty);
    return guesser.found;
  }

  static boolean findsTimes(Table table) {
    return guess(table).keySet().stream().anyMatch(TIMES::contains);
  }

  private void byHeadings() {
    for (Column column : Column.values()) {
      found.put(column, filledFirst(Headings.candidates(column, keys)));
    }
    settleType();
    settleBareDirection(Column.ARRIVAL_TIME, Column.ARRIVAL_FLIGHT, "arr");
    settleBareDirection(Column.DEPARTURE_TIME, Column.DEPARTURE_FLIGHT, "dep");
    if (keys.contains("time") && !of(Column.TYPE).isEmpty()) {
      // These are the plain columns, beside which an ETA is only a remark.
      TIMES.stream().filter(column -> column != Column.TIME).forEach(found::remove);
    }
    if (TIMES.stream().allMatch(column -> of(column).isEmpty())) {
      found.put(Column.TIME, where(of(Column.DATE), cell -> cell.contains(":")));
    }
  }

  private List<Integer> filledFirst(List<Integer> columns) {
    return columns.stream()
        .sorted(Comparator.comparing(index -> table.sample(index).isEmpty()))
        .toList();
  }

  /** "Type" is the movement's in one file and the aircraft's in the next. */
  private void settleType() {
    Predicate<String> direction = cell -> Directions.find(cell).isPresent();
    List<Integer> named = of(Column.TYPE);
    List<Integer> fitting = where(named, direction);
    if (fitting.isEmpty()) {
      // Under an unknown heading, single letters could as well be piers or code letters.
      fitting =
          where(
              IntStream.range(0, keys.size()).filter(this::isUnclaimed).boxed().toList(),
              direction.and(cell -> cell.length() > 1));
    }
    List<Integer> aircraft = new ArrayList<>(of(Column.AIRCRAFT));
    for (int index : named) {
      if (keys.get(index).equals("type") && table.sample(index).stream().noneMatch(direction)) {
        aircraft.add(index);
      }
    }
    // "Aircraft" may hold registrations, with the types in a column beside it.
    List<Integer> known = where(aircraft, cell -> AircraftType.find(cell).isPresent());
    found.put(Column.AIRCRAFT, known.isEmpty() ? aircraft : known);
    if (fitting.isEmpty()) {
      fitting =
          named.stream().filter(index -> table.sample(index).stream().anyMatch(direction)).toList();
    }
    found.put(Column.TYPE, fitting);
  }

  /** A column headed just "Arrival" holds its time, its flight number or an airport's name. */
  private void settleBareDirection(Column time, Column flight, String stem) {
    List<Integer> bare =
        of(time).stream().filter(i -> keys.get(i).matches(stem + "(ival|arture)?")).toList();
    List<Integer> flights = where(bare, FLIGHT_NUMBER.asMatchPredicate());
    List<Integer> names = where(bare, cell -> cell.chars().noneMatch(Character::isDigit));
    found.put(
        time, of(time).stream().filter(i -> !flights.contains(i) && !names.contains(i)).toList());
    if (of(flight).isEmpty()) {
      found.put(flight, flights);
    }
  }

  private boolean isUnclaimed(int index) {
    return found.values().stream().noneMatch(columns -> columns.contains(index));
  }

  private List<Integer> of(Column column) {
    return found.getOrDefault(column, List.of());
  }

  private List<Integer> where(List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(index -> mostly(index, test)).toList();
  }

  private boolean mostly(int column, Predicate<String> test) {
    List<String> sample = table.sample(column);
    return !sample.isEmpty() && sample.stream().filter(test).count() * 2 >= sample.size();
  }
}
