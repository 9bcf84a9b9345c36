package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves a spell to another stand, those in its way there to the stand that it leaves, those in
 * their way back again, and so on. With nobody in the way it is a plain move. It keeps every rule,
 * and the total penalty does not rise. Doing it twice undoes it.
 */
final class Exchange {

  private static final int LONGEST_CHAIN = 8;

  private final StandBoard board;
  private final List<Spell> chain = new ArrayList<>(2);
  private final int one;
  private final int other;

  private Exchange(StandBoard board, int one, int other) {
    this.board = board;
    this.one = one;
    this.other = other;
  }

  /** Empty if a stand is barred to one of the chain, or the penalty would rise. */
  static Optional<Exchange> of(StandBoard board, Spell spell, int stand) {
    Exchange exchange = new Exchange(board, board.standOf(spell), stand);
    return stand != exchange.one && exchange.gather(spell)
        ? Optional.of(exchange)
        : Optional.empty();
  }

  private boolean gather(Spell first) {
    chain.add(first);
    int change = 0;
    for (int i = 0; i < chain.size(); i++) {
      Spell spell = chain.get(i);
      int to = target(spell);
      if (spell.penalty(to) == Spell.BARRED || i == LONGEST_CHAIN) {
        return false;
      }
      change += spell.penalty(to) - spell.penalty(board.standOf(spell));
      for (Spell there : board.on(to)) {
        if (there.meets(spell) && !chain.contains(there)) {
          chain.add(there);
        }
      }
    }
    return change <= 0;
  }

  List<Spell> spells() {
    return chain;
  }

  /** Where a spell of the chain goes next. */
  int target(Spell spell) {
    return board.standOf(spell) == one ? other : one;
  }

  void swap() {
    for (Spell spell : chain) {
      board.put(spell, target(spell));
    }
  }

  /** Swaps, unless that would clash with a neighbouring stand or leave a tow with no route. */
  boolean trySwap() {
    swap();
    for (Spell spell : chain) {
      if (!board.isFree(spell, board.standOf(spell)) || !board.canTow(spell.stay())) {
        swap();
        return false;
      }
    }
    return true;
  }
}
