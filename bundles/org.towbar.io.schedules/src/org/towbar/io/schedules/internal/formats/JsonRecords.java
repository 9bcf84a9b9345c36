package org.towbar.io.schedules.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;
import org.towbar.model.Figures;

/**
 * Reads JSON and JSON Lines. The records may stand alone, in a list, or in lists deep inside an
 * envelope. Each becomes a row, whose headings are paths such as {@code departure.gate}.
 */
@Component
public final class JsonRecords implements ScheduleReader {
  private static final long MOST_BYTES = 128L << 20;
  private static final int DEEPEST = 40;
  private static final Pattern START =
      Pattern.compile("\\s*+(?:(?://|#).*\\n\\s*+)*+(?:\\[\\s*)*(?:\\{\\s*[\"}]|]\\s*$)");

  @Override
  public String label() {
    return "JSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonl", "ndjson");
  }

  @Override
  public boolean recognises(Input input) {
    return START
        .matcher(input.head().substring(0, Math.min(input.head().length(), 500)))
        .lookingAt();
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    if (Documents.isScenario(input) || Documents.isPlan(input)) {
      throw input.error(0, "This is a scenario or a plan, and not a schedule");
    }
    if (input.sizeBytes() > MOST_BYTES) {
      throw input.error(0, "A JSON schedule may be 128 MB at most");
    }
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(RowSink.LONGEST_CELL)
                    .maxNestingDepth(DEEPEST)
                    .build())
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS)
            .build();
    JsonTables tables = new JsonTables(input);
    try (Reader text = input.reader();
        JsonParser parser = factory.createParser(text)) {
      try {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
          // A list at the top is read a record at a time, so its brackets are passed over.
          if (token == JsonToken.START_OBJECT) {
            tables.add(JsonRecord.read(parser, sink));
          }
        }
      } catch (StreamConstraintsException e) {
        throw input.error(
            parser.currentLocation().getLineNr(),
            "A value is longer than the limit of %s characters, or nested more than %d deep"
                .formatted(Figures.whole(RowSink.LONGEST_CELL), DEEPEST),
            e);
      } catch (JsonProcessingException e) {
        throw input.error(
            parser.currentLocation().getLineNr(),
            "The JSON is damaged or cut off, at column " + parser.currentLocation().getColumnNr(),
            e);
      }
    }
    tables.writeTo(sink);
  }
}
