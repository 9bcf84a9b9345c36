package org.towbar.checks;

import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.Node;

/** An object of the scenario that a finding is about. */
public record Subject(Kind kind, String id) {
  /** What the id is the id of. */
  public enum Kind {
    NODE,
    EDGE,
    FLIGHT
  }

  public static Subject of(Node node) {
    return new Subject(Kind.NODE, node.id());
  }

  public static Subject of(Edge edge) {
    return new Subject(Kind.EDGE, edge.id());
  }

  public static Subject of(Flight flight) {
    return new Subject(Kind.FLIGHT, flight.id());
  }
}
