package org.towbar.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Keywords;

/** Writes one of Towbar's files. The {@code optional} methods leave out a field at its default. */
final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonGenerator json;

  /** Writes the fields of one object. */
  interface Fields<T> {
    void write(JsonWriter out, T value) throws IOException;
  }

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  static <T> void document(OutputStream stream, String format, int version, T value, Fields<T> body)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(stream)) {
      json.setPrettyPrinter(new LinePerItem());
      json.writeStartObject();
      json.writeStringField("format", format);
      json.writeNumberField("version", version);
      body.write(new JsonWriter(json), value);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** For what the other methods do not cover. */
  JsonGenerator generator() {
    return json;
  }

  <T> void object(String field, T value, Fields<T> fields) throws IOException {
    json.writeObjectFieldStart(field);
    fields.write(this, value);
    json.writeEndObject();
  }

  <T> void objects(String field, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    for (T value : values) {
      json.writeStartObject();
      fields.write(this, value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void text(String field, String value) throws IOException {
    json.writeStringField(field, value);
  }

  void texts(String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  void keyword(String field, Enum<?> value) throws IOException {
    text(field, Keywords.of(value));
  }

  void whole(String field, long value) throws IOException {
    json.writeNumberField(field, value);
  }

  void number(String field, double value) throws IOException {
    json.writeFieldName(field);
    number(value);
  }

  /** A whole number goes without its ".0", unless that would lose the sign of a zero. */
  void number(double value) throws IOException {
    if (Double.compare(value, (long) value) == 0) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  void optionalText(String field, String value) throws IOException {
    if (!value.isEmpty()) {
      text(field, value);
    }
  }

  void optionalFlag(String field, boolean value) throws IOException {
    if (value) {
      json.writeBooleanField(field, true);
    }
  }

  void optionalNumber(String field, @Nullable Number value) throws IOException {
    if (value != null) {
      number(field, value.doubleValue());
    }
  }
}
