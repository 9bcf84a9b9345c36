package org.towbar.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Scenario;

/**
 * A scenario, and what it took to get it from its file.
 *
 * @param skipped how many of each sort of thing were left out, such as {@code truck routes}
 */
public record Imported(Scenario scenario, List<Note> notes, Map<String, Integer> skipped) {
  public Imported {
    notes = List.copyOf(notes);
    skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
  }

  /** A scenario that was read just as it stood. */
  public static Imported of(Scenario scenario) {
    return new Imported(scenario, List.of(), Map.of());
  }

  public List<Note> repairs() {
    return notes.stream().filter(note -> note.kind() == Note.Kind.REPAIR).toList();
  }

  public List<Note> warnings() {
    return notes.stream().filter(note -> note.kind() == Note.Kind.WARNING).toList();
  }
}
