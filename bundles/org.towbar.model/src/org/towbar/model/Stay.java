package org.towbar.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An aircraft's time on one stand. {@link Stays} finds them.
 *
 * @param inbound the arrival or tow that brings it; empty if it is there when the day starts
 * @param outbound the departure or tow that takes it away; empty if it stays when the day ends
 * @param stand empty if it is still to be allocated, or the layout has no stand of that name
 * @param fromMs its scheduled in-block time, or when the tow that brings it sets off
 * @param untilMs its scheduled off-block time
 */
public record Stay(
    Optional<Flight> inbound,
    Optional<Flight> outbound,
    Optional<Node> stand,
    long fromMs,
    long untilMs) {

  public Stay {
    if (inbound.isEmpty() && outbound.isEmpty()) {
      throw new IllegalArgumentException("A stay needs a flight that begins it or ends it");
    }
  }

  /** Its one or two flights, the inbound one first. */
  public List<Flight> flights() {
    return Stream.concat(inbound.stream(), outbound.stream()).toList();
  }

  /** The id of its first flight. */
  public String id() {
    return inbound.or(() -> outbound).orElseThrow().id();
  }

  /** Its flights' ids, as in {@code SK1/SK2}. */
  public String label() {
    return flights().stream().map(Flight::id).collect(Collectors.joining("/"));
  }

  /** The wider type, should its flights disagree. */
  public AircraftType aircraft() {
    return flights().stream()
        .map(Flight::aircraftType)
        .max(Comparator.comparingDouble(AircraftType::spanMetres))
        .orElseThrow();
  }

  /** Whether none of its flights names a stand. */
  public boolean isOpen() {
    return inbound.map(flight -> flight.destination().isOpen()).orElse(true)
        && outbound.map(flight -> flight.origin().isOpen()).orElse(true);
  }

  /** Whether less than the buffer lies between the two. */
  public boolean meets(Stay other, long bufferMs) {
    return fromMs < other.untilMs + bufferMs && other.fromMs < untilMs + bufferMs;
  }

  public Stay withStand(Node value) {
    return new Stay(inbound, outbound, Optional.of(value), fromMs, untilMs);
  }

  public Stay withTimes(long newFromMs, long newUntilMs) {
    return new Stay(inbound, outbound, stand, newFromMs, newUntilMs);
  }
}
