package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.Note;

/** Gathers warnings so that one that holds for a thousand rows is given once. */
final class Warnings {
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private record Entry(String code, int firstLine, String flightId, Set<Integer> lines) {}

  void add(String code, int line, String message) {
    add(code, line, message, "");
  }

  void add(String code, int line, String message, String flightId) {
    entries
        .computeIfAbsent(message, unused -> new Entry(code, line, flightId, new HashSet<>()))
        .lines()
        .add(line);
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    entries.forEach(
        (message, entry) -> {
          int more = entry.lines().size() - 1;
          String where = "Line " + entry.firstLine() + (more > 0 ? " and " + more + " more" : "");
          notes.add(Note.warning(entry.code(), where + ": " + message).about(entry.flightId()));
        });
    return notes;
  }
}
