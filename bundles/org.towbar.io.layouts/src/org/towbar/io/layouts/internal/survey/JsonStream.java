package org.towbar.io.layouts.internal.survey;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Streams a JSON object whose one large array is taken an item at a time. */
public final class JsonStream {
  private static final int DEEPEST = 64;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  /** Takes one item of the array. */
  public interface ItemReader {
    void accept(Json item) throws BadInputException;
  }

  private JsonStream() {}

  /**
   * Returns the object's other members.
   *
   * @param items may throw {@link IllegalArgumentException}, which is reported with the item's line
   */
  public static Json read(Input input, String array, ItemReader items, Progress progress)
      throws IOException {
    Map<String, Json> others = new HashMap<>();
    int line = 1;
    try (JsonParser parser = FACTORY.createParser(input.reader())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (parser.nextToken() != JsonToken.START_ARRAY || !name.equals(array)) {
          others.put(name, value(parser));
          continue;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          progress.checkCancelled();
          line = parser.currentTokenLocation().getLineNr();
          items.accept(value(parser));
        }
      }
      if (parser.nextToken() != null) {
        throw input.error(
            parser.currentTokenLocation().getLineNr(), "More follows the end of the JSON object");
      }
    } catch (JsonProcessingException e) {
      // Jackson's hints in brackets speak of its own settings.
      String reason =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)( \\((start marker|for )|: enable `).*", "")
              .replaceFirst(", from `[^`]*`", "");
      int at = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw input.error(at, "The JSON is broken or cut off: " + reason, e);
    } catch (IllegalArgumentException e) {
      throw input.error(line, String.valueOf(e.getMessage()), e);
    }
    return new Json(others);
  }

  private static Json value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new HashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, value(parser));
      }
      return new Json(members);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return new Json(items);
    }
    return token == JsonToken.VALUE_NULL ? Json.NONE : new Json(parser.getText());
  }
}
