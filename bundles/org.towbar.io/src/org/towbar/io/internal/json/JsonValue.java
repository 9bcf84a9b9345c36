package org.towbar.io.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Keywords;

/** A piece of JSON that knows its line, so that whatever is wrong with it can be pointed at. */
final class JsonValue {
  private final String name;
  private final int line;
  private final JsonToken token;
  private final String text;
  private final List<JsonValue> children;
  private boolean used;

  /** The name is that of the field that holds it, or holds its array. */
  JsonValue(String name, int line, JsonToken token, String text, List<JsonValue> children) {
    this.name = name;
    this.line = line;
    this.token = token;
    this.text = text;
    this.children = children;
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  JsonFault fault(String reason) {
    return new JsonFault(line, reason);
  }

  /** Converts it, and blames its line if the model refuses the result. */
  <T> T as(Function<JsonValue, T> conversion) {
    try {
      return conversion.apply(this);
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  /** An object's field. One that is null counts as absent. */
  Optional<JsonValue> find(String field) {
    expect(token == JsonToken.START_OBJECT, "an object in { }");
    for (JsonValue child : children) {
      if (child.name.equals(field)) {
        child.used = true;
        return child.token == JsonToken.VALUE_NULL ? Optional.empty() : Optional.of(child);
      }
    }
    return Optional.empty();
  }

  JsonValue get(String field) {
    return find(field).orElseThrow(() -> fault("The field \"" + field + "\" is missing"));
  }

  /** A field that the model takes as null when it is absent. */
  <T> @Nullable T orNull(String field, Function<JsonValue, T> conversion) {
    Optional<JsonValue> found = find(field);
    return found.isPresent() ? found.get().as(conversion) : null;
  }

  /** An optional field of text, which is empty when absent. */
  String text(String field) {
    return find(field).map(JsonValue::text).orElse("");
  }

  /** An optional field that is false when absent. */
  boolean flag(String field) {
    return find(field).map(JsonValue::flag).orElse(false);
  }

  /** An optional array, which is empty when absent. */
  <T> List<T> list(String field, Function<JsonValue, T> conversion) {
    List<T> converted = new ArrayList<>();
    for (JsonValue item : find(field).map(JsonValue::items).orElse(List.of())) {
      converted.add(item.as(conversion));
    }
    return converted;
  }

  List<JsonValue> items() {
    expect(token == JsonToken.START_ARRAY, "a list in [ ]");
    return children;
  }

  List<JsonValue> fields() {
    expect(token == JsonToken.START_OBJECT, "an object in { }");
    children.forEach(child -> child.used = true);
    return children;
  }

  /** Text, or a number as it was spelt: people write ids without quotes. */
  String text() {
    expect(token == JsonToken.VALUE_STRING || token.isNumeric(), "text");
    return text;
  }

  boolean flag() {
    expect(token.isBoolean(), "true or false");
    return token == JsonToken.VALUE_TRUE;
  }

  double number() {
    expect(token.isNumeric(), "a number");
    return Double.parseDouble(text);
  }

  long whole() {
    // Up to this size a double holds every whole number, and sums of them cannot overflow.
    double number = number();
    expect(number == Math.rint(number) && Math.abs(number) < 1e15, "a whole number below 1e15");
    return (long) number;
  }

  <E extends Enum<E>> E keyword(Class<E> type) {
    try {
      return Keywords.parse(type, text());
    } catch (IllegalArgumentException e) {
      throw fault("\"" + name + "\": " + e.getMessage());
    }
  }

  /** Reports the fields, at any depth, that nobody has asked for. */
  void unusedFields(Consumer<JsonValue> report) {
    for (JsonValue child : children) {
      if (token == JsonToken.START_OBJECT && !child.used) {
        report.accept(child);
      } else {
        child.unusedFields(report);
      }
    }
  }

  private void expect(boolean met, String wanted) {
    if (!met) {
      String found = token == JsonToken.VALUE_STRING ? "\"" + text + "\"" : text;
      throw fault("\"" + name + "\" must be " + wanted + ", but is " + found);
    }
  }
}
