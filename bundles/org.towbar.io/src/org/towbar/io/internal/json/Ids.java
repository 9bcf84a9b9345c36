package org.towbar.io.internal.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ids of one list, in order, with the line on which each was given. */
final class Ids {
  private final String what;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<Integer> lines = new ArrayList<>();

  Ids(String what) {
    this.what = what;
  }

  /** The id of the next item, which must be new. */
  String add(JsonValue item) {
    String id = item.get("id").text();
    Integer earlier = indexes.putIfAbsent(id, lines.size());
    if (earlier != null) {
      throw item.fault(
          "The " + what + " id " + id + " is already used on line " + lines.get(earlier));
    }
    lines.add(item.line());
    return id;
  }

  int lineOf(String id) {
    return lines.get(indexes.get(id));
  }

  /** The position in the list of an id that is referred to on the given line. */
  int indexOf(String id, int line) {
    Integer index = indexes.get(id);
    if (index == null) {
      throw new JsonFault(line, "There is no " + what + " with the id " + id);
    }
    return index;
  }
}
