package org.towbar.io.schedules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.io.Note;
import org.towbar.model.Flight;

/**
 * The flights of a schedule file, in its order.
 *
 * @param notes warnings, each of which starts with its line
 * @param badRows the rows that gave no flight, and why. The caller must show or refuse them.
 */
public record Schedule(List<Flight> flights, List<Note> notes, List<BadInputException> badRows) {
  public Schedule {
    flights = List.copyOf(flights);
    notes = List.copyOf(notes);
    badRows = List.copyOf(badRows);
  }

  /** The existing flights followed by these, with {@code #2} added to an id that is taken. */
  public List<Flight> appendedTo(List<Flight> existing) {
    Set<String> taken = new HashSet<>();
    Map<String, Integer> copies = new HashMap<>();
    List<Flight> all = new ArrayList<>(existing);
    existing.forEach(flight -> taken.add(flight.id()));
    for (Flight flight : flights) {
      String id = flight.id();
      while (!taken.add(id)) {
        id = flight.id() + "#" + (copies.merge(flight.id(), 1, Integer::sum) + 1);
      }
      all.add(flight.withId(id));
    }
    return all;
  }
}
