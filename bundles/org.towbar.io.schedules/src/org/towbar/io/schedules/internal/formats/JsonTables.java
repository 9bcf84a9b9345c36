package org.towbar.io.schedules.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.internal.table.Directions;
import org.towbar.io.schedules.internal.table.Headings;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.reader.RowSink;

/** Sorts JSON records into tables, one for each place in the file that holds a list of them. */
final class JsonTables {
  private final Input input;
  private final Map<String, Records> tables = new LinkedHashMap<>();

  private record Records(Map<String, Integer> columns, List<TableRow> rows) {}

  JsonTables(Input input) {
    this.input = input;
  }

  void add(JsonRecord record) throws BadInputException {
    add("", record, Map.of());
  }

  private void add(String path, JsonRecord record, Map<String, String> inherited)
      throws BadInputException {
    if (!record.isEnvelope()) {
      Map<String, String> cells = record.cells();
      inherited.forEach(cells::putIfAbsent);
      addRow(path, record.line(), cells);
      return;
    }
    // An envelope may give the date or the direction once for all its flights.
    Map<String, String> shared = new LinkedHashMap<>(inherited);
    record
        .values()
        .forEach(
            (name, value) -> {
              if (name.equals("date")
                  || Headings.mayMean(name, Meaning.TYPE) && Directions.find(value).isPresent()) {
                shared.put(name, value);
              } else if (name.equals("arrival") && value.matches("true|false")) {
                shared.put("direction", value.equals("true") ? "arrival" : "departure");
              }
            });
    for (Map.Entry<String, List<JsonRecord>> list : record.lists().entrySet()) {
      for (JsonRecord inner : list.getValue()) {
        add(JsonRecord.join(path, list.getKey()), inner, shared);
      }
    }
  }

  private void addRow(String path, int line, Map<String, String> cells) throws BadInputException {
    Records table =
        tables.computeIfAbsent(
            path, unused -> new Records(new LinkedHashMap<>(), new ArrayList<>()));
    cells.keySet().forEach(heading -> table.columns().putIfAbsent(heading, table.columns().size()));
    if (table.columns().size() > SheetCollector.MOST_COLUMNS) {
      throw SheetCollector.tooManyColumns(input, line);
    }
    List<String> row = new ArrayList<>(Collections.nCopies(table.columns().size(), ""));
    cells.forEach((heading, value) -> row.set(table.columns().get(heading), value));
    table.rows().add(new TableRow(line, row));
  }

  void writeTo(RowSink sink) throws BadInputException {
    for (Map.Entry<String, Records> table : tables.entrySet()) {
      sink.sheet(table.getKey());
      sink.headings(List.copyOf(table.getValue().columns().keySet()));
      for (TableRow row : table.getValue().rows()) {
        sink.row(row.line(), row.cells());
      }
    }
  }
}
