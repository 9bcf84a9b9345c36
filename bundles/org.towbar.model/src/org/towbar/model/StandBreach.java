package org.towbar.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A stand rule that a stay breaks, by itself or together with another.
 *
 * @param stays the stay that breaks it, and then any earlier one that it meets
 * @param message a sentence for the user
 */
public record StandBreach(Kind kind, List<Stay> stays, String message) {

  /** Which rule. */
  public enum Kind {
    SIZE,
    LIMIT,
    CLOSED,
    /** Two are on one stand at once. */
    TAKEN,
    EXCLUDED,
    OVERLAP,
    /** Two that cannot be parked at once follow each other too closely. */
    BUFFER
  }

  public StandBreach {
    stays = List.copyOf(stays);
  }

  /** Every breach among stays that are in order of their start. Those with no stand break none. */
  public static List<StandBreach> find(Parking parking, List<Stay> stays, long bufferMs) {
    List<StandBreach> breaches = new ArrayList<>();
    Map<String, List<Stay>> recent = new HashMap<>();
    for (Stay stay : stays) {
      if (stay.stand().isEmpty()) {
        continue;
      }
      Node stand = stay.stand().get();
      of(parking, stay).ifPresent(breaches::add);
      List<Node> near = new ArrayList<>(List.of(stand));
      near.addAll(parking.neighbours(stand));
      for (Node other : near) {
        List<Stay> earlier = recent.computeIfAbsent(other.id(), id -> new ArrayList<>());
        earlier.removeIf(before -> before.untilMs() + bufferMs <= stay.fromMs());
        earlier.forEach(before -> of(parking, stay, before, bufferMs).ifPresent(breaches::add));
      }
      recent.computeIfAbsent(stand.id(), id -> new ArrayList<>()).add(stay);
    }
    return breaches;
  }

  /** The first rule that a stay, which must have a stand, breaks by itself. */
  public static Optional<StandBreach> of(Parking parking, Stay stay) {
    Node stand = stay.stand().orElseThrow();
    String name = "Stand " + stand.label();
    AircraftType aircraft = stay.aircraft();
    if (!parking.fits(stand, aircraft)) {
      return breach(
          Kind.SIZE,
          List.of(stay),
          "%s takes up to %s, and is too small for %s (%s)"
              .formatted(name, parking.sizeLimit(stand), stay.label(), aircraft.code()));
    }
    for (Flight flight : stay.flights()) {
      Optional<AttributeRule> limit = parking.unmetLimit(stand, flight);
      if (limit.isPresent()) {
        String attribute = limit.get().attribute();
        return breach(
            Kind.LIMIT,
            List.of(stay),
            "%s is for %s %s, but %s has %s"
                .formatted(
                    name,
                    attribute,
                    String.join(" or ", limit.get().allowed()),
                    flight.id(),
                    Parking.attribute(flight, attribute)));
      }
    }
    return parking
        .closure(stand, stay.fromMs(), stay.untilMs())
        .flatMap(
            closure ->
                breach(
                    Kind.CLOSED,
                    List.of(stay),
                    "%s is closed from %s to %s, when %s would be on it"
                        .formatted(
                            name,
                            Clock.format(closure.fromMs()),
                            Clock.format(closure.untilMs()),
                            stay.label())));
  }

  /** The rule, if any, that two stays with stands break together. */
  public static Optional<StandBreach> of(Parking parking, Stay stay, Stay other, long bufferMs) {
    Node stand = stay.stand().orElseThrow();
    Node otherStand = other.stand().orElseThrow();
    if (!stay.meets(other, bufferMs)
        || !parking.clash(stand, stay.aircraft(), otherStand, other.aircraft())) {
      return Optional.empty();
    }
    List<Stay> both = List.of(stay, other);
    String pair =
        stand.equals(otherStand)
            ? "%s and %s on stand %s".formatted(other.label(), stay.label(), stand.label())
            : "%s on stand %s and %s on stand %s"
                .formatted(other.label(), otherStand.label(), stay.label(), stand.label());
    long laterMs = Math.max(stay.fromMs(), other.fromMs());
    String at = " at " + Clock.format(laterMs);
    if (!stay.meets(other, 0)) {
      long gapMs = laterMs - Math.min(stay.untilMs(), other.untilMs());
      return breach(
          Kind.BUFFER,
          both,
          "%s are %s apart%s, but the buffer is %s"
              .formatted(pair, Figures.minutes(gapMs), at, Figures.minutes(bufferMs)));
    }
    if (stand.equals(otherStand)) {
      return breach(
          Kind.TAKEN,
          both,
          "Stand %s has both %s and %s%s"
              .formatted(stand.label(), other.label(), stay.label(), at));
    }
    return parking.exclude(stand, otherStand)
        ? breach(Kind.EXCLUDED, both, pair + " meet" + at + ", but the stands exclude each other")
        : breach(Kind.OVERLAP, both, "The wings of " + pair + " overlap" + at);
  }

  private static Optional<StandBreach> breach(Kind kind, List<Stay> stays, String message) {
    return Optional.of(new StandBreach(kind, stays, message));
  }
}
