package org.towbar.io.layouts.internal.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.GeoPoint;

/** A JSON value that reads as empty wherever it is absent or of another type. */
public final class Json {
  public static final Json NONE = new Json("");

  private final Map<String, Json> members;
  private final List<Json> items;
  private final String text;

  private Json(Map<String, Json> members, List<Json> items, String text) {
    this.members = members;
    this.items = items;
    this.text = text;
  }

  Json(Map<String, Json> members) {
    this(members, List.of(), "");
  }

  Json(List<Json> items) {
    this(Map.of(), items, "");
  }

  Json(String text) {
    this(Map.of(), List.of(), text);
  }

  public Json get(String name) {
    return members.getOrDefault(name, NONE);
  }

  public Json get(int index) {
    return index < items.size() ? items.get(index) : NONE;
  }

  public List<Json> items() {
    return items;
  }

  /** A string, or a number as it was written. */
  public String text() {
    return text.strip();
  }

  public Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    members.forEach((name, value) -> texts.put(name, value.text));
    return texts;
  }

  public long id() {
    try {
      return Long.parseLong(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("An id must be a whole number, but is \"" + text + '"', e);
    }
  }

  public static GeoPoint position(Json latitude, Json longitude) {
    try {
      return new GeoPoint(Double.parseDouble(latitude.text), Double.parseDouble(longitude.text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Latitude \""
              + latitude.text
              + "\" and longitude \""
              + longitude.text
              + "\" are not a position in WGS 84 degrees",
          e);
    }
  }
}
