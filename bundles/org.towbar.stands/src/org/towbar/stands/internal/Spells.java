package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.StandRule;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.Stays;
import org.towbar.solver.Progress;
import org.towbar.stands.StandPlan;
import org.towbar.stands.TaxiRoutes;
import org.towbar.stands.planning.TowTimes;

/**
 * The open stays of a plan as spells to be put on stands. A stay is placed by any one of its
 * options: its whole length as one spell, or if it is long, the two or three spells between tows.
 * All that the given stands rule out is already barred.
 */
final class Spells {

  private final StandPlan plan;
  private final Parking parking;
  private final List<Node> stands;
  private final List<Stay> stays;
  private final ClashTable clashes;
  private final long bufferMs;
  private final LongSummaryStatistics day = new LongSummaryStatistics();

  /** For each stand, the stays given to it and its neighbours. */
  private final List<List<Stay>> givenNear = new ArrayList<>();

  /**
   * The stands that suit the fewest types first, so that the others are kept for who needs them.
   */
  private final List<Integer> humblestFirst;

  private final List<Spell> all = new ArrayList<>();
  private final List<List<List<Spell>>> options = new ArrayList<>();

  /** Which times to take where they depend on the stand. */
  enum Timing {
    /** What fits then fits on any stand. */
    LONGEST,
    /** What does not fit then fits on none. */
    SHORTEST
  }

  static Spells of(StandPlan plan, Progress progress) {
    return new Spells(
        plan, new ClashTable(plan.parking(), types(plan), progress), Timing.LONGEST, progress);
  }

  private static List<AircraftType> types(StandPlan plan) {
    return plan.open().stream().map(Stay::aircraft).distinct().toList();
  }

  private Spells(StandPlan plan, ClashTable clashes, Timing timing, Progress progress) {
    this.plan = plan;
    this.clashes = clashes;
    parking = plan.parking();
    stands = parking.stands();
    stays = plan.open();
    bufferMs = plan.bufferMs();
    for (Stay stay : plan.stays()) {
      day.accept(stay.fromMs());
      day.accept(stay.untilMs());
    }
    for (Node stand : stands) {
      List<Stay> near = new ArrayList<>(plan.staysOn(stand));
      parking.neighbours(stand).forEach(other -> near.addAll(plan.staysOn(other)));
      givenNear.add(near);
    }
    List<AircraftType> types = types(plan);
    List<Long> uses =
        stands.stream()
            .map(stand -> types.stream().filter(type -> parking.fits(stand, type)).count())
            .toList();
    humblestFirst =
        IntStream.range(0, stands.size())
            .boxed()
            .sorted(
                Comparator.<Integer, Long>comparing(uses::get)
                    .thenComparingInt(stand -> clashes.neighbours(stand).size()))
            .toList();
    for (Stay stay : stays) {
      progress.checkCancelled();
      options.add(optionsOf(stay, timing));
    }
  }

  /** The same with the shortest times, for a bound. Empty if no time depends on the stand. */
  Optional<Spells> shortest(Progress progress) {
    return stays.stream().allMatch(stay -> plan.shortest(stay).equals(stay))
        ? Optional.empty()
        : Optional.of(new Spells(plan, clashes, Timing.SHORTEST, progress));
  }

  private List<List<Spell>> optionsOf(Stay stay, Timing timing) {
    Stay shortest = plan.shortest(stay);
    long fromMs = timing == Timing.SHORTEST ? shortest.fromMs() : stay.fromMs();
    long untilMs =
        Math.max(
            timing == Timing.SHORTEST ? shortest.untilMs() : stay.untilMs(),
            shortest.fromMs() + Stays.SHORTEST_MS);
    boolean towedAway = stay.outbound().filter(one -> one.type() == FlightType.TOW).isPresent();
    List<List<Spell>> found = new ArrayList<>();
    found.add(List.of(spell(stay, stay.flights(), fromMs, untilMs, towedAway)));
    if (mayTow(stay, shortest)) {
      long outMs = stay.inbound().isEmpty() ? fromMs : TowTimes.awayMs(plan, shortest);
      long backMs = stay.outbound().isEmpty() ? untilMs : TowTimes.backMs(plan, shortest);
      List<Spell> parts = new ArrayList<>();
      stay.inbound().ifPresent(in -> parts.add(spell(stay, List.of(in), fromMs, outMs, true)));
      parts.add(spell(stay, List.of(), outMs, backMs, stay.outbound().isPresent()));
      stay.outbound()
          .ifPresent(out -> parts.add(spell(stay, List.of(out), backMs, untilMs, false)));
      found.add(parts);
    }
    found.removeIf(option -> option.stream().anyMatch(spell -> spell.candidateCount() == 0));
    return found;
  }

  /** A stay with one flight has a time at its other end only if it reaches the day's edge. */
  private boolean mayTow(Stay stay, Stay shortest) {
    long leastMs = plan.scenario().settings().ms(StandSettings.TOW_AFTER);
    return leastMs > 0
        && shortest.untilMs() - shortest.fromMs() >= leastMs
        && stay.flights().stream().noneMatch(flight -> flight.type() == FlightType.TOW)
        && (stay.inbound().isPresent() || stay.fromMs() == day.getMin())
        && (stay.outbound().isPresent() || stay.untilMs() == day.getMax())
        && TowTimes.leavesRoom(plan, shortest);
  }

  /**
   * Even with no buffer, a spell that ends in a tow keeps its stand from the spell that follows.
   */
  private Spell spell(Stay stay, List<Flight> flights, long fromMs, long untilMs, boolean towed) {
    Stay part = stay.withTimes(fromMs, untilMs);
    AircraftType aircraft = stay.aircraft();
    List<Map<String, TaxiRoutes.Way>> ways =
        flights.stream()
            .filter(flight -> flight.type() != FlightType.TOW)
            .map(flight -> plan.ways(flight, Progress.NONE))
            .toList();
    int[] penalties = new int[stands.size()];
    Arrays.setAll(
        penalties,
        index -> {
          Node stand = stands.get(index);
          boolean allowed =
              parking.fits(stand, aircraft)
                  && parking.closure(stand, fromMs, untilMs).isEmpty()
                  && reaches(ways, stand)
                  && (ways.size() == flights.size() || plan.unroutable(stay, stand).isEmpty())
                  && !meetsGiven(part, aircraft, index);
          return allowed ? penalty(stand, flights) : Spell.BARRED;
        });
    int[] candidates =
        humblestFirst.stream()
            .filter(stand -> penalties[stand] != Spell.BARRED)
            .sorted(Comparator.comparingInt(stand -> penalties[stand]))
            .mapToInt(stand -> stand)
            .toArray();
    Spell spell =
        new Spell(
            all.size(),
            options.size(),
            new Spell.Times(fromMs, untilMs + Math.max(bufferMs, towed ? 1 : 0)),
            clashes.numberOf(aircraft),
            flights,
            new Spell.Choices(penalties, candidates));
    all.add(spell);
    return spell;
  }

  private static boolean reaches(List<Map<String, TaxiRoutes.Way>> ways, Node stand) {
    for (Map<String, TaxiRoutes.Way> byStand : ways) {
      if (!byStand.containsKey(stand.id())) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsGiven(Stay part, AircraftType aircraft, int stand) {
    for (Stay given : givenNear.get(stand)) {
      if (part.meets(given, bufferMs)
          && parking.clash(
              stands.get(stand), aircraft, given.stand().orElseThrow(), given.aircraft())) {
        return true;
      }
    }
    return false;
  }

  private int penalty(Node stand, List<Flight> flights) {
    StandRule rule = parking.rule(stand);
    int penalty = flights.isEmpty() && rule.contact() ? Penalties.IDLE_ON_CONTACT : 0;
    for (Flight flight : flights) {
      if (parking.unmetLimit(stand, flight).isPresent()) {
        return Spell.BARRED;
      }
      penalty += Penalties.of(rule, flight);
    }
    return penalty;
  }

  StandPlan plan() {
    return plan;
  }

  List<Node> stands() {
    return stands;
  }

  List<Stay> stays() {
    return stays;
  }

  ClashTable clashes() {
    return clashes;
  }

  List<Spell> all() {
    return all;
  }

  /** The ways to place a stay, of which there may be none. */
  List<List<Spell>> options(int stay) {
    return options.get(stay);
  }

  /** How many stays could be placed if each had the airport to itself. */
  int placeable() {
    return (int) options.stream().filter(ways -> !ways.isEmpty()).count();
  }

  /** How long a stay's tow between two stands takes; empty if it has no route. */
  Optional<Long> towMs(int stay, int from, int to) {
    return plan.routes().towMs(stays.get(stay).flights().get(0), stands.get(from), stands.get(to));
  }
}
