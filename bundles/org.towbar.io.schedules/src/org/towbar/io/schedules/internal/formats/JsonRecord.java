package org.towbar.io.schedules.internal.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.internal.table.Headings;
import org.towbar.io.schedules.internal.table.Side;
import org.towbar.io.schedules.reader.RowSink;

/**
 * A JSON object, flattened.
 *
 * @param values by their paths. A list of plain values is one value, with commas.
 * @param lists the lists of objects inside it, by their paths
 */
record JsonRecord(int line, Map<String, String> values, Map<String, List<JsonRecord>> lists) {
  private static final Pattern TIME = Pattern.compile("\\d:\\d\\d|^1\\d{9}(\\d{3})?$");

  /** Reads the object at whose opening brace the parser stands. */
  static JsonRecord read(JsonParser parser, RowSink sink) throws IOException {
    sink.checkCancelled();
    JsonRecord record =
        new JsonRecord(
            parser.currentTokenLocation().getLineNr(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(0));
    Map<String, JsonRecord> objects = new LinkedHashMap<>();
    boolean onlyObjects = true;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      JsonToken token = parser.nextToken();
      onlyObjects &= token == JsonToken.START_OBJECT;
      if (token == JsonToken.START_OBJECT) {
        objects.put(name, read(parser, sink));
      } else if (token == JsonToken.START_ARRAY) {
        record.readList(name, parser, sink);
      } else {
        record.values().put(name, token == JsonToken.VALUE_NULL ? "" : parser.getText());
      }
    }
    if (onlyObjects
        && objects.size() > 1
        && objects.keySet().stream().allMatch(key -> key.matches(".*\\d.*"))) {
      // Records are sometimes kept under their ids, and not in a list.
      record.lists().put("", new ArrayList<>(objects.values()));
    } else {
      objects.forEach(record::embed);
    }
    return record;
  }

  private void readList(String name, JsonParser parser, RowSink sink) throws IOException {
    List<String> plain = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        lists.computeIfAbsent(name, unused -> new ArrayList<>()).add(read(parser, sink));
      } else if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        depth += token == JsonToken.START_ARRAY ? 1 : -1;
      } else if (token != JsonToken.VALUE_NULL) {
        plain.add(parser.getText());
      }
    }
    if (!lists.containsKey(name)) {
      values.put(name, String.join(",", plain));
    }
  }

  private void embed(String name, JsonRecord inner) {
    inner.values().forEach((path, value) -> values.put(join(name, path), value));
    inner.lists().forEach((path, list) -> lists.put(join(name, path), list));
  }

  static String join(String outer, String inner) {
    return (outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner).intern();
  }

  /** Whether it only holds the flights, and is not one itself. */
  boolean isEnvelope() {
    if (lists.isEmpty()) {
      return false;
    }
    boolean numbered =
        Stream.concat(
                values.keySet().stream(),
                lists.keySet().stream().filter(path -> !listHoldsTimes(path)))
            .anyMatch(
                path ->
                    !path.endsWith("id")
                        && Headings.mayMean(
                            path,
                            Meaning.FLIGHT,
                            Meaning.ARRIVAL_FLIGHT,
                            Meaning.DEPARTURE_FLIGHT));
    return lists.keySet().stream().anyMatch(this::listHoldsTimes)
        ? !(numbered && hasTime())
        : !numbered && !hasTime();
  }

  private boolean listHoldsTimes(String path) {
    return lists.get(path).stream()
        .limit(20)
        .anyMatch(
            one -> one.hasTime() || one.lists().keySet().stream().anyMatch(one::listHoldsTimes));
  }

  private boolean hasTime() {
    return values.entrySet().stream()
        .anyMatch(
            entry ->
                TIME.matcher(entry.getValue()).find()
                    || entry.getValue().matches("\\d{3,6}Z?")
                        && Headings.mayMean(entry.getKey(), Side.TIMES.toArray(Meaning[]::new)));
  }

  /**
   * All its values. The first object of a list counts as if it stood alone; others get a number.
   */
  Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>(values);
    lists.forEach(
        (name, list) -> {
          for (int i = 0; i < list.size(); i++) {
            String outer = i == 0 ? name : join(name, Integer.toString(i));
            list.get(i).cells().forEach((path, value) -> cells.put(join(outer, path), value));
          }
        });
    return cells;
  }
}
