package org.towbar.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Everything that a planner edits and saves. Flights may name places that the layout lacks; they
 * are then listed as unrouted.
 *
 * @param credit where the data came from and under what licence, to be shown with it; may be empty
 */
public record Scenario(
    String name,
    String credit,
    Layout layout,
    List<Flight> flights,
    Settings settings,
    Operations operations) {
  public Scenario {
    Limits.requireRange("The number of flights", flights.size(), 0, Limits.FLIGHTS);
    flights = List.copyOf(flights);
    Set<String> ids = new HashSet<>();
    for (Flight flight : flights) {
      if (!ids.add(flight.id())) {
        throw new IllegalArgumentException("Two flights have the id " + flight.id());
      }
    }
  }

  public Scenario(
      String name, String credit, Layout layout, List<Flight> flights, Settings settings) {
    this(name, credit, layout, flights, settings, Operations.NONE);
  }

  public static Scenario of(String name, Layout layout, List<Flight> flights) {
    return new Scenario(name, "", layout, flights, Settings.DEFAULTS);
  }

  /**
   * Whether the two differ in nothing that a solver reads, so that a result of one holds for both.
   */
  public boolean hasSameInputs(Scenario other) {
    return settings.equals(other.settings)
        && flights.equals(other.flights)
        && operations.equals(other.operations)
        && layout.nodes().equals(other.layout.nodes())
        && layout.edges().equals(other.layout.edges());
  }

  public Scenario withName(String value) {
    return new Scenario(value, credit, layout, flights, settings, operations);
  }

  public Scenario withCredit(String value) {
    return new Scenario(name, value, layout, flights, settings, operations);
  }

  public Scenario withLayout(Layout value) {
    return new Scenario(name, credit, value, flights, settings, operations);
  }

  public Scenario withFlights(List<Flight> value) {
    return new Scenario(name, credit, layout, value, settings, operations);
  }

  public Scenario withSettings(Settings value) {
    return new Scenario(name, credit, layout, flights, value, operations);
  }

  public Scenario withOperations(Operations value) {
    return new Scenario(name, credit, layout, flights, settings, value);
  }
}
