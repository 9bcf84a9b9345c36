package org.towbar.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lays JSON out with each item of a list on one line, so that one edit is one line of a diff. */
@NonNullByDefault({})
final class LinePerItem implements PrettyPrinter {
  private int depth;
  private int openArrays;

  @Override
  public void writeRootValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw('\n');
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakIf(openArrays == 0, json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(':');
    json.writeRaw(' ');
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    separate(openArrays == 0, json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    depth--;
    breakIf(openArrays == 0 && entries > 0, json);
    json.writeRaw('}');
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    json.writeRaw('[');
    depth++;
    openArrays++;
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakIf(openArrays == 1, json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    separate(openArrays == 1, json);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    depth--;
    openArrays--;
    breakIf(openArrays == 0 && values > 0, json);
    json.writeRaw(']');
  }

  private void separate(boolean ownLine, JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(ownLine ? '\n' : ' ');
    if (ownLine) {
      indent(json);
    }
  }

  private void breakIf(boolean ownLine, JsonGenerator json) throws IOException {
    if (ownLine) {
      json.writeRaw('\n');
      indent(json);
    }
  }

  private void indent(JsonGenerator json) throws IOException {
    for (int i = 0; i < 2 * depth; i++) {
      json.writeRaw(' ');
    }
  }
}
