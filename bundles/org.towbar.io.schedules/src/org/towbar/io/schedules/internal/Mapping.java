package org.towbar.io.schedules.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Column;
import org.towbar.io.schedules.ScheduleOptions;

/** Which column has which meaning: as guessed, unless the user has said otherwise. */
final class Mapping {
  private static final Map<Column, List<Column>> SPECIFIC =
      Map.of(
          Column.FLIGHT, List.of(Column.ARRIVAL_FLIGHT, Column.DEPARTURE_FLIGHT),
          Column.DATE, List.of(Column.ARRIVAL_DATE, Column.DEPARTURE_DATE),
          Column.STAND, List.of(Column.ARRIVAL_STAND, Column.DEPARTURE_STAND),
          Column.RUNWAY, List.of(Column.ARRIVAL_RUNWAY, Column.DEPARTURE_RUNWAY),
          Column.TIME, List.of(Column.ARRIVAL_TIME, Column.DEPARTURE_TIME),
          Column.IN_BLOCK_TIME, List.of(Column.ARRIVAL_TIME),
          Column.TAKE_OFF_TIME, List.of(Column.DEPARTURE_TIME));

  private final Map<Column, List<Integer>> columns;

  private Mapping(Map<Column, List<Integer>> columns) {
    this.columns = columns;
  }

  static Mapping of(Table table, ScheduleOptions options, Input input) throws BadInputException {
    Map<Column, List<Integer>> columns = ColumnGuesser.guess(table);
    // Only a time has stand-ins, as an empty TOBT leaves the SOBT. A gate is no stand-in for a
    // stand.
    columns.replaceAll(
        (column, indexes) ->
            ColumnGuesser.TIMES.contains(column) ? indexes : indexes.subList(0, 1));
    Map<Column, List<Integer>> given = new EnumMap<>(Column.class);
    for (Map.Entry<Column, String> entry : new TreeMap<>(options.columns()).entrySet()) {
      columns.remove(entry.getKey());
      if (!entry.getValue().isBlank()) {
        Integer index = index(table, entry.getValue().strip(), input);
        given.put(entry.getKey(), List.of(index));
        // No guess may overrule the user's choice, or give the same column a second meaning.
        SPECIFIC.getOrDefault(entry.getKey(), List.of()).forEach(columns::remove);
        columns.replaceAll((column, all) -> all.stream().filter(i -> !i.equals(index)).toList());
      }
    }
    columns.values().removeIf(List::isEmpty);
    columns.putAll(given);
    return new Mapping(columns);
  }

  private static int index(Table table, String wanted, Input input) throws BadInputException {
    if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= table.width()) {
      return Integer.parseInt(wanted) - 1;
    }
    List<String> headings = table.header().cells();
    int index =
        headings.contains(wanted)
            ? headings.indexOf(wanted)
            : headings.stream().map(Cells::key).toList().indexOf(Cells.key(wanted));
    if (index < 0 || headings.get(index).isEmpty()) {
      throw input.error(
          table.header().line(), "There is no column \"" + wanted + "\". " + describe(table));
    }
    return index;
  }

  static String describe(Table table) {
    return table.hasHeader()
        ? "The columns are: " + String.join(", ", table.header().filled())
        : "There is no header, so the columns go by their numbers, 1 to " + table.width();
  }

  Map<Column, Integer> firstChoices() {
    Map<Column, Integer> first = new EnumMap<>(Column.class);
    columns.forEach((column, indexes) -> first.put(column, indexes.get(0)));
    return first;
  }

  List<Integer> indexes(Column column) {
    return columns.getOrDefault(column, List.of());
  }

  boolean hasAny(Column... meanings) {
    return Arrays.stream(meanings).anyMatch(columns::containsKey);
  }

  /** The first value that the row has for any of the meanings, or empty. */
  String value(Row row, Column... meanings) {
    for (Column column : meanings) {
      for (int index : indexes(column)) {
        if (!row.value(index).isEmpty()) {
          return row.value(index);
        }
      }
    }
    return "";
  }
}
