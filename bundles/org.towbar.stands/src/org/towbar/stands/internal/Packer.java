package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.towbar.solver.Progress;

/**
 * Lowers the {@link Penalties} by local search. A step forces a stay onto a stand, and finds those
 * that were in its way the best stands that are free. Steps that change nothing for the better or
 * worse are kept, so a shortage wanders from stay to stay until it reaches one that has room.
 */
final class Packer {

  private static final int STEPS_PER_STAY = 150;
  private static final int FEWEST_STEPS = 10_000;
  private static final int STANDS_SAMPLED = 4;
  private static final int MOST_EJECTED = 4;
  private static final int TRIES_FOR_A_LOSER = 30;
  private static final double FIRST_TEMPERATURE = 2;

  private final StandBoard board;
  private final Spells spells;
  private final SplittableRandom random;

  /** Each stay's penalty if it had the airport to itself. */
  private final List<Integer> ideal;

  /** Where the spells that this step has moved were before it. */
  private final Map<Spell, Integer> undo = new LinkedHashMap<>();

  Packer(StandBoard board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    spells = board.spells();
    ideal =
        IntStream.range(0, spells.stays().size())
            .mapToObj(
                stay ->
                    spells.options(stay).stream()
                        .mapToInt(Packer::leastPenalty)
                        .min()
                        .orElse(Penalties.UNPLACED))
            .toList();
  }

  private static int leastPenalty(List<Spell> option) {
    int penalty = (option.size() - 1) * Penalties.TOW;
    for (Spell spell : option) {
      penalty += spell.leastPenalty();
    }
    return penalty;
  }

  /** Whether every stay has what it would have on an empty airport. */
  boolean isIdeal() {
    return board.totalPenalty() == idealTotal();
  }

  private long idealTotal() {
    return ideal.stream().mapToLong(penalty -> penalty).sum();
  }

  /** Places what it can without moving anybody, in order of time. */
  void fill() {
    IntStream.range(0, ideal.size())
        .filter(stay -> board.placed(stay).isEmpty())
        .boxed()
        .sorted(Comparator.comparingLong(stay -> spells.stays().get(stay).fromMs()))
        .forEach(stay -> insert(stay, false));
  }

  void improve(Progress progress) {
    long total = board.totalPenalty();
    long best = total;
    long goal = idealTotal();
    StandBoard.Snapshot kept = board.snapshot();
    int steps = Math.max(FEWEST_STEPS, STEPS_PER_STAY * ideal.size());
    for (int step = 0; step < steps && best > goal; step++) {
      if (step % 256 == 0) {
        progress.checkCancelled();
        progress.report((double) step / steps, "Placing stays");
      }
      total += step(FIRST_TEMPERATURE * (steps - step) / steps);
      if (total < best) {
        best = total;
        kept = board.snapshot();
      }
    }
    board.restore(kept);
  }

  /** Gives the change in the total penalty. */
  private int step(double temperature) {
    int stay = pick();
    List<List<Spell>> options = spells.options(stay);
    if (options.isEmpty()) {
      return 0;
    }
    undo.clear();
    int change = -board.penalty(stay);
    lift(stay);
    List<Integer> ejected = new ArrayList<>();
    for (Spell spell : options.get(random.nextInt(options.size()))) {
      int stand = target(spell);
      for (Spell blocker : board.blockers(spell, stand)) {
        if (blocker.stay() == stay || ejected.size() == MOST_EJECTED) {
          return revert();
        }
        if (!ejected.contains(blocker.stay())) {
          ejected.add(random.nextInt(ejected.size() + 1), blocker.stay());
          change -= board.penalty(blocker.stay());
          lift(blocker.stay());
        }
      }
      move(spell, stand);
    }
    if (!board.canTow(stay)) {
      return revert();
    }
    change += board.penalty(stay);
    for (int other : ejected) {
      insert(other, true);
      change += board.penalty(other);
    }
    return change <= -temperature * Math.log(1 - random.nextDouble()) ? change : revert();
  }

  /** Mostly a stay that could be better off. Moving the others joins up the gaps between them. */
  private int pick() {
    int stay = random.nextInt(ideal.size());
    int tries = random.nextInt(4) == 0 ? 0 : TRIES_FOR_A_LOSER;
    for (; tries > 0 && board.penalty(stay) == ideal.get(stay); tries--) {
      stay = random.nextInt(ideal.size());
    }
    return stay;
  }

  /** Of a few stands, mostly among the spell's best, the one with the fewest in the way. */
  private int target(Spell spell) {
    int range = spell.candidateCount();
    if (random.nextInt(4) > 0) {
      while (spell.penalty(spell.candidate(range - 1)) > spell.leastPenalty()) {
        range--;
      }
    }
    int best = StandBoard.NOWHERE;
    int fewest = Integer.MAX_VALUE;
    for (int tries = 1 + random.nextInt(2 * STANDS_SAMPLED); tries > 0 && fewest > 0; tries--) {
      int stand = spell.candidate(random.nextInt(range));
      int count = board.blockers(spell, stand).size();
      if (count < fewest) {
        fewest = count;
        best = stand;
      }
    }
    return best;
  }

  /** Places a stay by its best option for which stands are free, if any is. */
  private void insert(int stay, boolean atRandom) {
    int best = Penalties.UNPLACED;
    Map<Spell, Integer> chosen = Map.of();
    for (List<Spell> option : spells.options(stay)) {
      if (leastPenalty(option) < best && putOnFreeStands(option, atRandom)) {
        if (board.penalty(stay) < best && board.canTow(stay)) {
          best = board.penalty(stay);
          chosen = new LinkedHashMap<>();
          for (Spell spell : option) {
            chosen.put(spell, board.standOf(spell));
          }
        }
      }
      option.forEach(spell -> move(spell, StandBoard.NOWHERE));
    }
    chosen.forEach(this::move);
  }

  private boolean putOnFreeStands(List<Spell> option, boolean atRandom) {
    for (Spell spell : option) {
      int stand = bestFree(spell, atRandom ? random.nextInt(spell.candidateCount()) : 0);
      if (stand == StandBoard.NOWHERE) {
        return false;
      }
      move(spell, stand);
    }
    return true;
  }

  /** Among equals, the first from a rank on. */
  private int bestFree(Spell spell, int firstRank) {
    int best = StandBoard.NOWHERE;
    int least = Spell.BARRED;
    for (int i = 0; i < spell.candidateCount() && least > spell.leastPenalty(); i++) {
      int stand = spell.candidate((firstRank + i) % spell.candidateCount());
      if (spell.penalty(stand) < least && board.isFree(spell, stand)) {
        least = spell.penalty(stand);
        best = stand;
      }
    }
    return best;
  }

  private void lift(int stay) {
    board.placed(stay).forEach(spell -> move(spell, StandBoard.NOWHERE));
  }

  private void move(Spell spell, int stand) {
    undo.putIfAbsent(spell, board.standOf(spell));
    board.put(spell, stand);
  }

  private int revert() {
    undo.forEach(board::put);
    return 0;
  }
}
