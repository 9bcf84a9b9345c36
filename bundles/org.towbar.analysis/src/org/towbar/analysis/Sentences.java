package org.towbar.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** Puts causes into words. */
final class Sentences {
  private static final int MOST_CAUSES = 3;

  /** A cause this many times smaller than the largest is not worth a sentence. */
  private static final int MINOR = 10;

  private record Key(Part part, Reason reason, int blocker) {}

  private record Summed(Cause longest, long ms) {
    Summed plus(Summed other) {
      return new Summed(other.longest.ms() > longest.ms() ? other.longest : longest, ms + other.ms);
    }
  }

  private final Plan plan;
  private final PlaceNames places;

  Sentences(Analysis analysis) {
    plan = analysis.plan();
    places = analysis.places();
  }

  /** The largest causes, largest first, and what the others add up to. */
  String flight(FlightDelay flight) {
    Map<Key, Summed> sums = new LinkedHashMap<>();
    for (Cause cause : flight.causes()) {
      sums.merge(
          new Key(cause.part(), cause.reason(), cause.blocker()),
          new Summed(cause, cause.ms()),
          Summed::plus);
    }
    List<Summed> ranked =
        sums.values().stream().sorted(Comparator.comparingLong(Summed::ms).reversed()).toList();
    StringJoiner text = new StringJoiner(" ").setEmptyValue("No delay.");
    int told =
        (int)
            ranked.stream()
                .limit(MOST_CAUSES)
                .filter(sum -> sum.ms() * MINOR >= ranked.get(0).ms())
                .count();
    ranked.subList(0, told).forEach(sum -> text.add(cause(sum.longest(), sum.ms())));
    if (ranked.size() > told) {
      long restMs = ranked.stream().skip(told).mapToLong(Summed::ms).sum();
      text.add(
          "Lost "
              + Figures.seconds(restMs)
              + " s more to "
              + Figures.count(ranked.size() - told, "smaller cause")
              + ".");
    }
    return text.toString();
  }

  String cause(Cause cause, long ms) {
    String time = Figures.seconds(ms) + " s";
    PlannedFlight flight = plan.flights().get(cause.flight());
    String what =
        switch (cause.part()) {
          case HOLD ->
              "Held "
                  + time
                  + (flight.landingMs().isPresent()
                      ? " in the air"
                      : " on " + Movements.origin(plan, flight));
          case WAIT -> "Waited " + time + " on " + places.link(cause.link());
          case DETOUR -> "Took a detour of " + time;
        };
    return what + ": " + why(cause) + ".";
  }

  private String why(Cause cause) {
    String place = places.link(cause.blockedLink());
    if (!cause.hasBlocker()) {
      return switch (cause.reason()) {
        case CLOSURE -> place + " was closed";
        case SLOT -> "its slot was not yet open";
        default -> "the solver chose this, with nothing in the way";
      };
    }
    PlannedFlight other = plan.flights().get(cause.blocker());
    // A bare number, as benchmarks have for ids, does not read as a flight.
    String who =
        other.id().chars().allMatch(Character::isDigit) ? "flight " + other.id() : other.id();
    return switch (cause.reason()) {
      case PUSHBACK -> who + " was pushing back from " + Movements.origin(plan, other);
      case UNABLE_TO_PUSH -> who + " was due to pass behind it";
      case WAKE_SEPARATION -> "it had to keep its separation from " + who + "'s take-off";
      case TAKE_OFF -> who + " had the runway for its take-off";
      case LANDING -> who + " had the runway for its landing";
      case ON_RUNWAY -> who + " was not yet clear of the runway";
      case CLEARANCE -> who + " was too close to " + place;
      case STAND_OCCUPIED -> who + " was still on " + Movements.origin(plan, other);
      case AIRBORNE -> who + " had the runway, or the way off it";
      case TURNAROUND -> "its aircraft came as " + who + ", too late to be turned round";
      case TRAFFIC, CLOSURE, SLOT, UNFORCED -> who + " was taxiing on " + place;
    };
  }
}
