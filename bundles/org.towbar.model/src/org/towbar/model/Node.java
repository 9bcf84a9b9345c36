package org.towbar.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A junction, stand, holding point or point on a runway.
 *
 * @param name what people call it, or empty; need not be unique
 * @param largestCode the largest aircraft that a stand takes, or null for any
 * @param pushbackMs a stand's own pushback duration, or null to use the settings
 * @param entryFor the runway end, such as 01L, whose departures must enter here, or empty
 * @param exitFor the runway end whose arrivals must leave here, or empty
 * @param gates the gates that a stand serves, by which a schedule may also name it
 * @param threshold the runway end whose pavement begins here, or null to leave that to the bearing
 */
public record Node(
    String id,
    NodeKind kind,
    String name,
    Point position,
    @Nullable WingspanCode largestCode,
    @Nullable Long pushbackMs,
    String entryFor,
    String exitFor,
    List<String> gates,
    @Nullable Threshold threshold) {
  public Node {
    gates = List.copyOf(gates);
    Limits.requireId("A node", id);
    Limits.requirePushback(pushbackMs);
  }

  /** A node with no gates and no threshold. */
  public Node(
      String id,
      NodeKind kind,
      String name,
      Point position,
      @Nullable WingspanCode largestCode,
      @Nullable Long pushbackMs,
      String entryFor,
      String exitFor) {
    this(id, kind, name, position, largestCode, pushbackMs, entryFor, exitFor, List.of(), null);
  }

  public static Node of(String id, NodeKind kind, String name, Point position) {
    return new Node(id, kind, name, position, null, null, "", "");
  }

  /** The name, or the id if it has none. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  public Node withId(String value) {
    return new Node(
        value, kind, name, position, largestCode, pushbackMs, entryFor, exitFor, gates, threshold);
  }

  public Node withKind(NodeKind value) {
    return new Node(
        id, value, name, position, largestCode, pushbackMs, entryFor, exitFor, gates, threshold);
  }

  public Node withName(String value) {
    return new Node(
        id, kind, value, position, largestCode, pushbackMs, entryFor, exitFor, gates, threshold);
  }

  public Node withPosition(Point value) {
    return new Node(
        id, kind, name, value, largestCode, pushbackMs, entryFor, exitFor, gates, threshold);
  }

  public Node withLargestCode(@Nullable WingspanCode value) {
    return new Node(
        id, kind, name, position, value, pushbackMs, entryFor, exitFor, gates, threshold);
  }

  public Node withPushbackMs(@Nullable Long value) {
    return new Node(
        id, kind, name, position, largestCode, value, entryFor, exitFor, gates, threshold);
  }

  public Node withEntryFor(String value) {
    return new Node(
        id, kind, name, position, largestCode, pushbackMs, value, exitFor, gates, threshold);
  }

  public Node withExitFor(String value) {
    return new Node(
        id, kind, name, position, largestCode, pushbackMs, entryFor, value, gates, threshold);
  }

  public Node withGates(List<String> value) {
    return new Node(
        id, kind, name, position, largestCode, pushbackMs, entryFor, exitFor, value, threshold);
  }

  public Node withThreshold(@Nullable Threshold value) {
    return new Node(
        id, kind, name, position, largestCode, pushbackMs, entryFor, exitFor, gates, value);
  }
}
