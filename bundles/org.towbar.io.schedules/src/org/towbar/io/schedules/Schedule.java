package org.towbar.io.schedules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.io.BadInputException;
import org.towbar.io.Note;
import org.towbar.io.schedules.internal.UniqueIds;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;

/**
 * The flights of one or more schedule files, in their order.
 *
 * @param notes warnings, which start with their line, or with their file if there are several
 * @param badRows the rows that gave no flight, and why. The caller must show or refuse them.
 */
public record Schedule(
    List<Flight> flights,
    List<Note> notes,
    List<BadInputException> badRows,
    ImportAccount account) {
  public Schedule {
    flights = List.copyOf(flights);
    notes = List.copyOf(notes);
    badRows = List.copyOf(badRows);
  }

  /**
   * The existing flights followed by the added ones, with {@code #2} after an id that is taken.
   * Links among the added flights follow their new ids.
   */
  public static List<Flight> append(List<Flight> existing, List<Flight> added) {
    UniqueIds ids = new UniqueIds();
    existing.forEach(flight -> ids.claim(flight.id()));
    List<String> claimed = added.stream().map(flight -> ids.claim(flight.id())).toList();
    Map<String, String> renamed = new HashMap<>();
    IntStream.range(0, added.size()).forEach(i -> renamed.put(added.get(i).id(), claimed.get(i)));
    List<Flight> all = new ArrayList<>(existing);
    for (int i = 0; i < added.size(); i++) {
      FlightDetails details = added.get(i).details();
      all.add(
          added
              .get(i)
              .withId(claimed.get(i))
              .withDetails(details.withPrevious(renamed.getOrDefault(details.previous(), ""))));
    }
    return all;
  }
}
