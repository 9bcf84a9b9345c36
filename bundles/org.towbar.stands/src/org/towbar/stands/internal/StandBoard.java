package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.towbar.stands.Placement;

/** Which spell is on which stand, while a search changes that. */
final class StandBoard {

  static final int NOWHERE = -1;

  private final Spells spells;
  private final int[] standOf;
  private final List<List<Spell>> byStand = new ArrayList<>();

  /** The stands of all spells at one moment, to go back to. */
  static final class Snapshot {
    private final int[] standOf;

    private Snapshot(int[] standOf) {
      this.standOf = standOf.clone();
    }
  }

  StandBoard(Spells spells) {
    this.spells = spells;
    standOf = new int[spells.all().size()];
    Arrays.fill(standOf, NOWHERE);
    spells.stands().forEach(stand -> byStand.add(new ArrayList<>()));
  }

  Spells spells() {
    return spells;
  }

  int standOf(Spell spell) {
    return standOf[spell.index()];
  }

  List<Spell> on(int stand) {
    return byStand.get(stand);
  }

  /** Moves a spell, to a stand or {@link #NOWHERE}, whoever is in its way. */
  void put(Spell spell, int stand) {
    if (standOf(spell) != NOWHERE) {
      on(standOf(spell)).remove(spell);
    }
    standOf[spell.index()] = stand;
    if (stand != NOWHERE) {
      on(stand).add(spell);
    }
  }

  boolean isFree(Spell spell, int stand) {
    return visitBlockers(spell, stand, blocker -> false);
  }

  List<Spell> blockers(Spell spell, int stand) {
    List<Spell> blockers = new ArrayList<>(2);
    visitBlockers(spell, stand, blockers::add);
    return blockers;
  }

  /** Offers each other spell that is in the way, and gives false as soon as the visitor does. */
  private boolean visitBlockers(Spell spell, int stand, Predicate<Spell> goOn) {
    // Indexed loops: the searches spend most of their time here.
    List<Spell> here = on(stand);
    for (int i = 0; i < here.size(); i++) {
      Spell other = here.get(i);
      if (other.meets(spell) && other != spell && !goOn.test(other)) {
        return false;
      }
    }
    List<ClashTable.Neighbour> neighbours = spells.clashes().neighbours(stand);
    for (int n = 0; n < neighbours.size(); n++) {
      ClashTable.Neighbour neighbour = neighbours.get(n);
      List<Spell> there = on(neighbour.stand());
      for (int i = 0; i < there.size(); i++) {
        Spell other = there.get(i);
        if (other.meets(spell)
            && other != spell
            && neighbour.clashes(spell, other)
            && !goOn.test(other)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The spells of the option by which a stay is placed; none if it is not. */
  List<Spell> placed(int stay) {
    for (List<Spell> option : spells.options(stay)) {
      if (standOf(option.get(0)) != NOWHERE) {
        return option;
      }
    }
    return List.of();
  }

  List<Spell> placedSpells() {
    return spells.all().stream().filter(spell -> standOf(spell) != NOWHERE).toList();
  }

  void remove(int stay) {
    spells.options(stay).forEach(option -> option.forEach(spell -> put(spell, NOWHERE)));
  }

  /** Whether each tow of a placed stay has a route. */
  boolean canTow(int stay) {
    List<Spell> parts = placed(stay);
    for (int i = 1; i < parts.size(); i++) {
      if (spells.towMs(stay, standOf(parts.get(i - 1)), standOf(parts.get(i))).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  int penalty(int stay) {
    List<Spell> parts = placed(stay);
    int penalty = parts.isEmpty() ? Penalties.UNPLACED : (parts.size() - 1) * Penalties.TOW;
    for (Spell spell : parts) {
      penalty += spell.penalty(standOf(spell));
    }
    return penalty;
  }

  long totalPenalty() {
    long total = 0;
    for (int stay = 0; stay < spells.stays().size(); stay++) {
      total += penalty(stay);
    }
    return total;
  }

  Snapshot snapshot() {
    return new Snapshot(standOf);
  }

  void restore(Snapshot snapshot) {
    spells.all().forEach(spell -> put(spell, snapshot.standOf[spell.index()]));
  }

  List<Placement> placements() {
    List<Placement> placements = new ArrayList<>();
    for (int stay = 0; stay < spells.stays().size(); stay++) {
      List<Spell> parts = placed(stay);
      if (!parts.isEmpty()) {
        List<Placement.Tow> tows =
            parts.stream()
                .skip(1)
                .map(part -> new Placement.Tow(part.fromMs(), spells.stands().get(standOf(part))))
                .toList();
        placements.add(
            new Placement(
                spells.stays().get(stay), spells.stands().get(standOf(parts.get(0))), tows));
      }
    }
    return placements;
  }
}
