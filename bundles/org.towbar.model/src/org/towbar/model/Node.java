package org.towbar.model;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A junction, stand, holding point or point on a runway.
 *
 * @param name what people call it, or empty; need not be unique
 * @param largestCode the largest aircraft that a stand takes, or null for any
 * @param pushbackMs a stand's own pushback duration, or null to use the settings
 * @param entryFor the runway end, such as 01L, whose departures must enter here, or empty
 * @param exitFor the runway end whose arrivals must leave here, or empty
 */
public record Node(
    String id,
    NodeKind kind,
    String name,
    Point position,
    @Nullable WingspanCode largestCode,
    @Nullable Long pushbackMs,
    String entryFor,
    String exitFor) {

  public Node {
    Limits.requireId("A node", id);
    Limits.requirePushback(pushbackMs);
  }

  public static Node of(String id, NodeKind kind, String name, Point position) {
    return new Node(id, kind, name, position, null, null, "", "");
  }

  /** The name, or the id if it has none. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  public Node withId(String value) {
    return new Node(value, kind, name, position, largestCode, pushbackMs, entryFor, exitFor);
  }

  public Node withKind(NodeKind value) {
    return new Node(id, value, name, position, largestCode, pushbackMs, entryFor, exitFor);
  }

  public Node withName(String value) {
    return new Node(id, kind, value, position, largestCode, pushbackMs, entryFor, exitFor);
  }

  public Node withPosition(Point value) {
    return new Node(id, kind, name, value, largestCode, pushbackMs, entryFor, exitFor);
  }

  public Node withLargestCode(@Nullable WingspanCode value) {
    return new Node(id, kind, name, position, value, pushbackMs, entryFor, exitFor);
  }

  public Node withPushbackMs(@Nullable Long value) {
    return new Node(id, kind, name, position, largestCode, value, entryFor, exitFor);
  }

  public Node withEntryFor(String value) {
    return new Node(id, kind, name, position, largestCode, pushbackMs, value, exitFor);
  }

  public Node withExitFor(String value) {
    return new Node(id, kind, name, position, largestCode, pushbackMs, entryFor, value);
  }
}
