package org.towbar.stands.internal;

import java.util.Optional;
import java.util.SplittableRandom;
import org.towbar.solver.Progress;
import org.towbar.stands.internal.PooledModel.Answer;
import org.towbar.stands.internal.PooledModel.Goal;

/**
 * Places as many stays as can be, and then on the best stands, with no thought of taxiing. A local
 * search comes first. If that leaves anything to gain, an integer programme follows where it is
 * small enough.
 */
final class Placer {

  /** The most variables with which ojAlgo answers within seconds. */
  private static final int LARGEST_FOR_COUNT = 5000;

  private static final int LARGEST_FOR_PENALTY = 1200;

  private final Spells spells;
  private final StandBoard board;
  private final Packer packer;

  /**
   * The stands of the spells.
   *
   * @param bound a number of stays that no allocation can exceed
   */
  record Placed(StandBoard board, int bound) {}

  private Placer(Spells spells, SplittableRandom random) {
    this.spells = spells;
    board = new StandBoard(spells);
    packer = new Packer(board, random);
  }

  static Placed place(Spells spells, SplittableRandom random, Progress progress) {
    Placer placer = new Placer(spells, random);
    placer.packer.fill();
    placer.packer.improve(progress.part(0, 0.6));
    int bound = placer.placeMost(progress.part(0.6, 0.9));
    placer.placeBest(progress);
    if (placer.count() < spells.stays().size()) {
      bound = spells.shortest(progress).map(shortest -> bound(shortest, progress)).orElse(bound);
    }
    return new Placed(placer.board, bound);
  }

  private int count() {
    return board.placements().size();
  }

  /** Gives the bound. */
  private int placeMost(Progress progress) {
    if (count() == spells.placeable()) {
      return count();
    }
    progress.report(0, "Looking for room for the rest");
    int bound = bound(spells, progress);
    PooledModel model = new PooledModel(spells, Goal.COUNT);
    if (count() == bound || model.variables() > LARGEST_FOR_COUNT) {
      return bound;
    }
    Optional<Answer> answer = model.solve(0, progress);
    if (answer.filter(found -> found.count() > count()).isPresent()) {
      StandBoard.Snapshot before = board.snapshot();
      long penalty = board.totalPenalty();
      board.restore(answer.get().board().snapshot());
      packer.fill();
      packer.improve(progress);
      if (board.totalPenalty() > penalty) {
        board.restore(before);
      }
    }
    return answer.filter(Answer::proved).map(Answer::count).orElse(bound);
  }

  private static int bound(Spells spells, Progress progress) {
    for (Goal goal : new Goal[] {Goal.COUNT, Goal.LOOSE_COUNT}) {
      PooledModel model = new PooledModel(spells, goal);
      if (model.variables() > 0 && model.variables() <= LARGEST_FOR_COUNT) {
        return model.bound(progress).orElse(spells.placeable());
      }
    }
    return spells.placeable();
  }

  private void placeBest(Progress progress) {
    if (packer.isIdeal() || hasNoPenalties()) {
      return;
    }
    PooledModel model = new PooledModel(spells, Goal.PENALTY);
    if (model.variables() <= LARGEST_FOR_PENALTY) {
      model
          .solve(count(), progress)
          .map(Answer::board)
          .filter(found -> found.totalPenalty() < board.totalPenalty())
          .ifPresent(found -> board.restore(found.snapshot()));
    }
  }

  /** As on an airport where all stands are equally good, and no tow is made. */
  private boolean hasNoPenalties() {
    long unplaced = spells.stays().size() - count();
    return board.totalPenalty() == unplaced * Penalties.UNPLACED
        && spells.all().stream()
            .allMatch(spell -> spell.candidateCount() == 0 || spell.leastPenalty() >= 0);
  }
}
