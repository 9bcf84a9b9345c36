package org.towbar.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.solver.Progress;

/**
 * Reads a JSON file into a tree, apart from its long arrays, whose items are converted one by one
 * as they go past. So the fields may come in any order, and a large file takes little memory.
 */
final class JsonReader {
  private static final int DEEPEST_NESTING = 32;
  private static final int MOST_VALUES_HELD = 3_000_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(DEEPEST_NESTING).build())
          .build();

  private final Input input;
  private final Progress progress;
  private final Map<String, Consumer<JsonValue>> streamed = new HashMap<>();
  private final Map<String, Note> unknownFields = new LinkedHashMap<>();
  private int valuesHeld;

  private interface Pass<T> {
    T over(JsonParser parser) throws IOException;
  }

  JsonReader(Input input, Progress progress) {
    this.input = input;
    this.progress = progress;
  }

  /** Refuses a file from a later Towbar before anything else in it can be misunderstood. */
  void requireVersion(int newest) throws IOException {
    JsonValue version = parse(this::findVersion);
    if (version.whole() > newest) {
      throw version.fault(
          "This file is from a newer Towbar (format version %s, and this one reads up to %d). Install a newer Towbar to open it"
              .formatted(version.text(), newest));
    }
    if (version.whole() < 1) {
      throw version.fault("There is no format version " + version.text());
    }
  }

  private JsonValue findVersion(JsonParser parser) throws IOException {
    parser.nextToken();
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      parser.nextToken();
      if (field.equals("version")) {
        return value(parser, field, "/version");
      }
      parser.skipChildren();
    }
    throw new JsonFault(1, "The field \"version\" is missing");
  }

  /** A list that {@link #read} fills from the array at a path such as {@code /layout/nodes}. */
  <T> List<T> stream(String path, int limit, Function<JsonValue, T> conversion) {
    List<T> items = new ArrayList<>();
    streamed.put(
        path,
        item -> {
          if (items.size() == limit) {
            throw item.fault("There are more than " + limit + " " + item.name() + ", the limit");
          }
          items.add(item.as(conversion));
        });
    return items;
  }

  /** The whole file, with the streamed arrays left empty. */
  JsonValue read() throws IOException {
    return parse(
        parser -> {
          parser.nextToken();
          JsonValue root = value(parser, "", "");
          if (parser.nextToken() != null) {
            throw new JsonFault(line(parser), "There is more text after the closing }");
          }
          return root;
        });
  }

  /** A warning for each sort of field that was not asked for, which may well be a typing error. */
  List<Note> unknownFields(JsonValue root) {
    root.unusedFields(this::noteUnknown);
    return List.copyOf(unknownFields.values());
  }

  private void noteUnknown(JsonValue field) {
    String message =
        "Line %d: \"%s\" is unknown, so it is ignored and will not be saved"
            .formatted(field.line(), field.name());
    unknownFields.putIfAbsent(field.name(), Note.warning("unknown-field", message));
  }

  private <T> T parse(Pass<T> pass) throws IOException {
    try (Reader text = input.reader();
        JsonParser parser = FACTORY.createParser(text)) {
      try {
        return pass.over(parser);
      } catch (JsonProcessingException e) {
        int line = parser.currentLocation().getLineNr();
        throw input.error(
            line,
            isCutOff(e, parser, text) ? "The file ends too soon; it has been cut off" : explain(e),
            e);
      }
    }
  }

  private static boolean isCutOff(JsonProcessingException failure, JsonParser parser, Reader text)
      throws IOException {
    String message = failure.getOriginalMessage();
    boolean nothingLeft = parser.releaseBuffered(Writer.nullWriter()) <= 0 && text.read() < 0;
    return failure instanceof JsonEOFException
        || message.contains("end-of-input")
        || nothingLeft && !message.contains("close marker");
  }

  private static String explain(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();

    // Jackson goes on to name its own settings, which mean nothing to a planner.
    String plain = message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting|: maybe a).*", "");
    return failure instanceof StreamConstraintsException
        ? plain.replaceFirst(", from `.*`", "")
        : "This is not valid JSON. " + plain;
  }

  private JsonValue value(JsonParser parser, String name, String path) throws IOException {
    int line = line(parser);
    if (++valuesHeld > MOST_VALUES_HELD) {
      throw new JsonFault(line, "\"" + name + "\" holds more values than any airport needs");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      List<JsonValue> fields = new ArrayList<>();
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        boolean nested = parser.nextToken().isStructStart();
        fields.add(value(parser, field, nested ? path + "/" + field : path));
      }
      return new JsonValue(name, line, token, "an object", fields);
    }
    if (token == JsonToken.START_ARRAY) {
      return new JsonValue(name, line, token, "a list", items(parser, name, path));
    }
    return new JsonValue(name, line, token, parser.getText(), List.of());
  }

  private List<JsonValue> items(JsonParser parser, String name, String path) throws IOException {
    Consumer<JsonValue> sink = streamed.get(path);
    String itemPath = path + "[]";
    List<JsonValue> kept = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      int heldBefore = valuesHeld;
      JsonValue item = value(parser, name, itemPath);
      if (sink == null) {
        kept.add(item);
      } else {
        progress.checkCancelled();
        sink.accept(item);
        item.unusedFields(this::noteUnknown);
        valuesHeld = heldBefore;
      }
    }
    return kept;
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }
}
