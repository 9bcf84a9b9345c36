package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Stay;
import org.towbar.solver.Progress;
import org.towbar.stands.StandPlan;

/**
 * Estimates quickly what the spells' stands cost in taxi time and in waits for pushbacks. Each
 * flight is taken to follow its shortest route, and waits are counted pair by pair.
 */
final class TaxiEstimate {

  /** A wait counts for more than its length, since it also holds up those behind. */
  private static final float WAIT_WEIGHT = 3;

  /** Two flights further apart than this are taken not to meet. */
  private static final int WINDOW_SECONDS = 20 * 60;

  private final Occupancy occupancy;
  private final StandPlan plan;
  private final List<Node> stands;
  private final PushbackZones zones;
  private final Map<List<Object>, @Nullable Course[]> courses = new HashMap<>();
  private final List<Movement> byTime = new ArrayList<>();
  private final List<List<Movement>> bySpell = new ArrayList<>();

  /** An arrival or departure, with the course that it has from its stand at present. */
  private final class Movement {
    private final Flight flight;
    private final @Nullable Course[] byStand;
    private int seconds;
    private int stand;
    private Course course;
    private int firstNear;
    private int endNear;

    /** While it is set, the others leave this one out, so that no pair is counted twice. */
    private boolean counted;

    Movement(Flight flight, int stand) {
      this.flight = flight;
      Flight routed = plan.withRunway(flight);
      List<Object> kind =
          List.of(
              flight.type() == FlightType.ARRIVAL ? routed.origin() : routed.destination(),
              flight.type(),
              flight.timeKind(),
              flight.aircraftType().size(),
              flight.aircraftType().wingspanCode());
      byStand = courses.computeIfAbsent(kind, key -> new @Nullable Course[stands.size()]);
      this.stand = stand;
      course = courseFrom(stand);
    }

    Course courseFrom(int from) {
      Course known = byStand[from];
      if (known == null) {
        var way = plan.ways(flight, Progress.NONE).get(stands.get(from).id());
        known = new Course(Objects.requireNonNull(way), zones);
        byStand[from] = known;
      }
      return known;
    }

    float waitSeconds() {
      float sum = 0;
      for (int i = firstNear; i < endNear; i++) {
        Movement other = byTime.get(i);
        if (!other.counted) {
          sum +=
              course.waitSeconds(stand, other.course, other.seconds - seconds)
                  + other.course.waitSeconds(other.stand, course, seconds - other.seconds);
        }
      }
      return sum;
    }
  }

  TaxiEstimate(Occupancy occupancy, Progress progress) {
    this.occupancy = occupancy;
    plan = occupancy.spells().plan();
    stands = occupancy.spells().stands();
    zones = new PushbackZones(plan, progress);
    for (Spell spell : occupancy.spells().all()) {
      int stand = occupancy.standOf(spell);
      bySpell.add(stand == Occupancy.NOWHERE ? List.of() : add(spell.flights(), stand));
    }
    for (int stand = 0; stand < stands.size(); stand++) {
      for (Stay given : plan.staysOn(stands.get(stand))) {
        add(given.flights(), stand);
      }
    }
    retime(Map.of());
  }

  private List<Movement> add(List<Flight> flights, int stand) {
    List<Movement> added =
        flights.stream()
            .filter(flight -> flight.type() != FlightType.TOW)
            .filter(flight -> plan.ways(flight, Progress.NONE).containsKey(stands.get(stand).id()))
            .map(flight -> new Movement(flight, stand))
            .toList();
    byTime.addAll(added);
    return added;
  }

  /** Takes flights to set off later than scheduled, by so many milliseconds under their ids. */
  void retime(Map<String, Long> lateMs) {
    long zeroMs = byTime.stream().mapToLong(one -> one.flight.timeMs()).min().orElse(0);
    for (Movement movement : byTime) {
      long ms = movement.flight.timeMs() + lateMs.getOrDefault(movement.flight.id(), 0L);
      movement.seconds = (int) Math.min(Integer.MAX_VALUE / 2, (ms - zeroMs) / 1000);
    }
    byTime.sort(Comparator.comparingInt(movement -> movement.seconds));
    int first = 0;
    int end = 0;
    for (Movement movement : byTime) {
      while (byTime.get(first).seconds < movement.seconds - WINDOW_SECONDS) {
        first++;
      }
      while (end < byTime.size() && byTime.get(end).seconds <= movement.seconds + WINDOW_SECONDS) {
        end++;
      }
      movement.firstNear = first;
      movement.endNear = end;
    }
  }

  /** Takes note that spells have changed their stands. */
  void moved(List<Spell> spells) {
    for (Spell spell : spells) {
      for (Movement movement : bySpell.get(spell.index())) {
        movement.stand = occupancy.standOf(spell);
        movement.course = movement.courseFrom(movement.stand);
      }
    }
  }

  /** The taxi time of the spells' flights and of the tows to and from them. */
  float taxiSeconds(List<Spell> spells) {
    float sum = 0;
    for (Spell spell : spells) {
      for (Movement movement : bySpell.get(spell.index())) {
        sum += movement.courseFrom(occupancy.standOf(spell)).taxiSeconds();
      }
      if (occupancy.spells().options(spell.stay()).size() > 1 || spell.flights().isEmpty()) {
        sum += towSeconds(spell, spells);
      }
    }
    return sum;
  }

  /** A tow between two of the spells is counted with the later one. */
  private float towSeconds(Spell spell, List<Spell> spells) {
    List<Spell> parts = occupancy.placed(spell.stay());
    float sum = 0;
    for (int i = 1; i < parts.size(); i++) {
      Spell from = parts.get(i - 1);
      Spell to = parts.get(i);
      if (to == spell || from == spell && !spells.contains(to)) {
        sum +=
            occupancy
                    .spells()
                    .towMs(spell.stay(), occupancy.standOf(from), occupancy.standOf(to))
                    .orElse(0L)
                / 1000f;
      }
    }
    return sum;
  }

  /** The weighted waits in which the spells' flights have a part, as of the last {@link #moved}. */
  float waitSeconds(List<Spell> spells) {
    float sum = 0;
    for (Spell spell : spells) {
      for (Movement movement : bySpell.get(spell.index())) {
        movement.counted = true;
        sum += movement.waitSeconds();
      }
    }
    for (Spell spell : spells) {
      for (Movement movement : bySpell.get(spell.index())) {
        movement.counted = false;
      }
    }
    return WAIT_WEIGHT * sum;
  }
}
