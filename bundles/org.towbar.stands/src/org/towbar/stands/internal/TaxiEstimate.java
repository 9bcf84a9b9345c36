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

  private final StandBoard board;
  private final StandPlan plan;
  private final List<Node> stands;
  private final PushbackZones zones;
  private final Map<List<Object>, @Nullable Passage[]> passages = new HashMap<>();
  private final List<Movement> byTime = new ArrayList<>();
  private final List<List<Movement>> bySpell = new ArrayList<>();

  /** An arrival or departure, with the passage that it has from its stand at present. */
  private final class Movement {
    private final Flight flight;
    private final @Nullable Passage[] byStand;
    private int seconds;
    private int stand;
    private Passage passage;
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
      byStand = passages.computeIfAbsent(kind, key -> new @Nullable Passage[stands.size()]);
      this.stand = stand;
      passage = passageFrom(stand);
    }

    Passage passageFrom(int from) {
      Passage known = byStand[from];
      if (known == null) {
        var way = plan.ways(flight, Progress.NONE).get(stands.get(from).id());
        known = new Passage(Objects.requireNonNull(way), zones);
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
              passage.waitSeconds(stand, other.passage, other.seconds - seconds)
                  + other.passage.waitSeconds(other.stand, passage, seconds - other.seconds);
        }
      }
      return sum;
    }
  }

  TaxiEstimate(StandBoard board, Progress progress) {
    this.board = board;
    plan = board.spells().plan();
    stands = board.spells().stands();
    zones = new PushbackZones(plan, progress);
    for (Spell spell : board.spells().all()) {
      int stand = board.standOf(spell);
      bySpell.add(stand == StandBoard.NOWHERE ? List.of() : add(spell.flights(), stand));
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
        movement.stand = board.standOf(spell);
        movement.passage = movement.passageFrom(movement.stand);
      }
    }
  }

  /** The taxi time of the spells' flights and of the tows to and from them. */
  float taxiSeconds(List<Spell> spells) {
    float sum = 0;
    for (Spell spell : spells) {
      for (Movement movement : bySpell.get(spell.index())) {
        sum += movement.passageFrom(board.standOf(spell)).taxiSeconds();
      }
      if (board.spells().options(spell.stay()).size() > 1 || spell.flights().isEmpty()) {
        sum += towSeconds(spell, spells);
      }
    }
    return sum;
  }

  /** A tow between two of the spells is counted with the later one. */
  private float towSeconds(Spell spell, List<Spell> spells) {
    List<Spell> parts = board.placed(spell.stay());
    float sum = 0;
    for (int i = 1; i < parts.size(); i++) {
      Spell from = parts.get(i - 1);
      Spell to = parts.get(i);
      if (to == spell || from == spell && !spells.contains(to)) {
        sum +=
            board.spells().towMs(spell.stay(), board.standOf(from), board.standOf(to)).orElse(0L)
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
