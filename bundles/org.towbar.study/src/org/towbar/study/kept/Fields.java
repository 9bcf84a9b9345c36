package org.towbar.study.kept;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.AtomicFile;

/**
 * A JSON object, read whole. Each getter throws an {@link IllegalArgumentException} for a field
 * that is missing or of another type.
 */
record Fields(Map<?, ?> values) {
  static Fields read(Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      return new Fields(as(Map.class, value(json), "the file"));
    }
  }

  /** A null stands for NaN. */
  private static Object value(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        object.put(name, value(json));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        array.add(value(json));
      }
      return array;
    }
    if (token == null) {
      throw new IllegalArgumentException("the file is empty");
    }
    return switch (token) {
      case VALUE_NULL -> Double.NaN;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      default -> json.getText();
    };
  }

  /** From names and values in turn. A value is text, a number, a boolean, a list or more fields. */
  static Fields of(Object... namesAndValues) {
    Map<Object, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return new Fields(values);
  }

  void write(Path file) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            write(json, this);
          }
        });
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Fields fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.values.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Double number && number.isNaN() ? null : value);
    }
  }

  static <T> T as(Class<T> type, @Nullable Object value, String name) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(name + " is missing, or not what it should be");
    }
    return type.cast(value);
  }

  String text(String name) {
    return as(String.class, values.get(name), name);
  }

  double number(String name) {
    return as(Number.class, values.get(name), name).doubleValue();
  }

  boolean is(String name) {
    return as(Boolean.class, values.get(name), name);
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> items = as(List.class, values.get(name), name);
    return items.stream().map(item -> as(type, item, name)).toList();
  }

  <T> List<T> objects(String name, Function<Fields, T> reader) {
    return list(name, Map.class).stream().map(Fields::new).map(reader).toList();
  }
}
