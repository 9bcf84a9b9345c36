package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;

/** Makes one movement of the rows that are one aircraft: codeshares, and rows that are repeated. */
final class Codeshares {
  /** The attribute that lists a flight's other numbers. */
  static final String ATTRIBUTE = "codeshares";

  private static final Pattern NUMBER =
      Pattern.compile("([A-Z]{2,3}|[A-Z]\\d|\\d[A-Z])0*(\\d{1,4}[A-Z]?)");

  /** No airport has more movements at one instant; beyond it, comparing each pair is too slow. */
  private static final int MOST_COMPARED = 200;

  private final Map<Movement, Movement> mergedInto = new IdentityHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private record Moment(FlightType type, long ms) {}

  /** A flight number without spaces and leading zeros, for comparing. */
  static String number(String text) {
    String bare = text.replace(" ", "").toUpperCase(Locale.ROOT);
    Matcher parts = NUMBER.matcher(bare);
    return parts.matches() ? parts.group(1) + parts.group(2) : bare;
  }

  /** How many were merged, by reason. */
  Map<String, Integer> counts() {
    return counts;
  }

  /** The movements that remain, in their order. Their times must be on one clock. */
  List<Movement> merge(List<Movement> movements) {
    Map<Moment, List<Movement>> moments = new LinkedHashMap<>();
    for (Movement movement : movements) {
      moments
          .computeIfAbsent(
              new Moment(movement.flight().type(), movement.flight().timeMs()),
              unused -> new ArrayList<>(1))
          .add(movement);
    }
    moments.values().stream()
        .filter(together -> together.size() > 1)
        .forEach(this::mergeSimultaneous);
    for (Movement movement : movements) {
      Movement kept = mergedInto.getOrDefault(movement, movement);
      kept.follow(
          kept.previous()
              .or(movement::previous)
              .map(arrival -> mergedInto.getOrDefault(arrival, arrival)));
    }
    return movements.stream().filter(movement -> !mergedInto.containsKey(movement)).toList();
  }

  private void mergeSimultaneous(List<Movement> together) {
    List<Candidate> kept = new ArrayList<>();
    // The operating flight comes first, so that its number is the one that stays.
    for (Candidate next :
        together.stream()
            .map(Candidate::of)
            .sorted(Comparator.comparing(Candidate::isSoldOnly))
            .toList()) {
      List<Candidate> fitting = kept.stream().filter(other -> !other.contradicts(next)).toList();
      Optional<Candidate> same =
          Stream.concat(
                  kept.stream().filter(other -> other.isNamedWith(next)),
                  fitting.stream().filter(other -> other.isSameAircraft(next)))
              .findFirst();
      if (same.isPresent()) {
        absorb(same.get(), next);
        continue;
      }
      if (fitting.stream()
          .anyMatch(other -> other.isOtherAirline(next) && other.hasSameAirport(next))) {
        next.movement()
            .warn(
                "possible-codeshare",
                "Flights of two airlines have the same time and airport, and nothing shows that they are one aircraft, so both are kept",
                next.movement().flight().id());
      }
      if (kept.size() < MOST_COMPARED) {
        kept.add(next);
      }
    }
  }

  private void absorb(Candidate kept, Candidate other) {
    mergedInto.put(other.movement(), kept.movement());
    Flight flight = other.movement().flight();
    Map<String, String> attributes =
        new LinkedHashMap<>(kept.movement().flight().details().attributes());
    if (kept.number().equals(other.number())) {
      counts.merge("listed twice", 1, Integer::sum);
      other
          .movement()
          .warn("repeated-row", "A movement is listed twice, and is planned once", flight.id());
    } else {
      counts.merge("under a second flight number", 1, Integer::sum);
      other
          .movement()
          .warn(
              "codeshare",
              "A flight is taken as a codeshare of another at the same time, and the two as one aircraft",
              flight.id());
      if (!kept.movement().sharing().partners().contains(other.number())) {
        attributes.merge(ATTRIBUTE, flight.id(), (listed, added) -> listed + ", " + added);
      }
    }
    // Often only one of the rows has the stand, the aircraft or the registration.
    String registration = flight.details().attribute(FlightDetails.REGISTRATION);
    if (!registration.isEmpty()) {
      attributes.putIfAbsent(FlightDetails.REGISTRATION, registration);
    }
    kept.movement()
        .change(
            own -> {
              Flight placed =
                  own.withMovement(
                      own.type(),
                      own.origin().isOpen() ? flight.origin() : own.origin(),
                      own.destination().isOpen() ? flight.destination() : own.destination());
              return own.aircraft().isEmpty()
                  ? placed
                      .withAircraft(flight.aircraft())
                      .withDetails(
                          own.details()
                              .withOwnType(flight.details().ownType())
                              .withAttributes(attributes))
                  : placed.withDetails(own.details().withAttributes(attributes));
            });
  }

  /**
   * A movement with what is compared of it.
   *
   * @param number its flight number with its airline's code, or empty if it has none
   */
  private record Candidate(Movement movement, String number, String airline) {
    static Candidate of(Movement movement) {
      String id = movement.sharing().numbered() ? Codeshares.number(movement.flight().id()) : "";
      String airline = movement.flight().details().attribute(FlightDetails.AIRLINE);
      Matcher parts = NUMBER.matcher(id);
      return parts.matches()
          ? new Candidate(movement, id, parts.group(1))
          : new Candidate(
              movement, id.matches("\\d+") ? Codeshares.number(airline + id) : id, airline);
    }

    boolean isSoldOnly() {
      String operator = movement.sharing().operatedAs();
      return movement.sharing().codeshare() || !operator.isEmpty() && !operator.equals(number);
    }

    private String registration() {
      return Cells.key(attribute(FlightDetails.REGISTRATION));
    }

    private String airport() {
      return attribute(
          movement.flight().type() == FlightType.ARRIVAL
              ? FlightDetails.ORIGIN
              : FlightDetails.DESTINATION);
    }

    private String attribute(String key) {
      return movement.flight().details().attribute(key);
    }

    private String type() {
      return movement.flight().aircraft().isEmpty() ? "" : movement.flight().aircraftType().code();
    }

    boolean contradicts(Candidate other) {
      return Stream.<Function<Candidate, String>>of(
              one -> one.movement().stand().reference(),
              one -> one.movement().otherEnd().reference(),
              Candidate::airport,
              Candidate::registration,
              Candidate::type,
              one -> one.attribute(FlightDetails.RECORDED_END))
          .anyMatch(
              fact ->
                  !fact.apply(this).isEmpty()
                      && !fact.apply(other).isEmpty()
                      && !fact.apply(this).equalsIgnoreCase(fact.apply(other)));
    }

    boolean isOtherAirline(Candidate other) {
      return !airline.isEmpty()
          && !other.airline().isEmpty()
          && !airline.equalsIgnoreCase(other.airline());
    }

    boolean hasSameAirport(Candidate other) {
      return !airport().isEmpty() && airport().equalsIgnoreCase(other.airport());
    }

    /**
     * Whether the file says so itself. That holds even where the two are sold to different places.
     */
    boolean isNamedWith(Candidate other) {
      Movement.Sharing own = movement.sharing();
      Movement.Sharing its = other.movement().sharing();
      return !number.equals(other.number())
          && (own.partners().contains(other.number())
              || its.partners().contains(number)
              || !its.operatedAs().isEmpty()
                  && (its.operatedAs().equals(number)
                      || its.operatedAs().equals(own.operatedAs())));
    }

    /** For two movements at one time, of which nothing is known to differ. */
    boolean isSameAircraft(Candidate other) {
      Movement.Sharing own = movement.sharing();
      Movement.Sharing its = other.movement().sharing();
      if (!number.isEmpty() && number.equals(other.number())
          || !registration().isEmpty() && registration().equals(other.registration())) {
        return true;
      }
      if (!its.operatedAs().isEmpty()) {
        return false;
      }
      boolean sameStand =
          !movement.stand().isOpen() && movement.stand().equals(other.movement().stand());
      boolean sameDelay = !own.observed().isEmpty() && own.observed().equals(its.observed());
      return isOtherAirline(other)
          && (sameStand || hasSameAirport(other) && (sameDelay || other.isSoldOnly()));
    }
  }
}
