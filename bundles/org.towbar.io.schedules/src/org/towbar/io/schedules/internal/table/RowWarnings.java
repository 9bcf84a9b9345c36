package org.towbar.io.schedules.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.io.Note;
import org.towbar.model.Figures;

/** Gathers warnings so that one that holds for a thousand rows is given once. */
public final class RowWarnings {
  private static final int NAMES_LISTED = 15;

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private record Entry(
      String code, int firstLine, String flightId, Set<TableRow> rows, Set<String> names) {}

  public void add(String code, TableRow row, String message) {
    add(code, row, message, "", "");
  }

  /**
   * A warning about one flight.
   *
   * @param name what to list after the message, beside the names from other rows; or empty
   */
  public void add(String code, TableRow row, String message, String name, String flightId) {
    // JSON may have all its rows on one line, so rows are counted and not lines.
    Entry entry =
        entries.computeIfAbsent(
            message,
            unused ->
                new Entry(
                    code,
                    row.line(),
                    flightId,
                    Collections.newSetFromMap(new IdentityHashMap<>()),
                    new LinkedHashSet<>()));
    entry.rows().add(row);
    if (!name.isEmpty()) {
      entry.names().add(name);
    }
  }

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    entries.forEach(
        (message, entry) -> {
          int more = entry.rows().size() - 1;
          String where =
              "Line "
                  + entry.firstLine()
                  + (more > 0 ? " and " + Figures.whole(more) + " more" : "");
          String names =
              entry.names().isEmpty() ? "" : ": " + RowWarnings.list(entry.names(), NAMES_LISTED);
          notes.add(
              Note.warning(
                      entry.code(), (entry.firstLine() > 0 ? where + ": " : "") + message + names)
                  .about(entry.flightId()));
        });
    return notes;
  }

  /** The first few names, and how many more there are. */
  public static String list(Collection<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining(", "))
        + (names.size() > most ? " and " + Figures.whole(names.size() - most) + " more" : "");
  }
}
