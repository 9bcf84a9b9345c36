package org.towbar.stands.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.towbar.solver.Progress;

/** Simulated annealing over {@link Exchange}s, which lowers the {@link TaxiEstimate}. */
final class TaxiSearch {

  private static final double LAST_TEMPERATURE_SECONDS = 2;

  private final StandBoard board;
  private final TaxiEstimate estimate;
  private final SplittableRandom random;
  private final List<Spell> spells;

  TaxiSearch(StandBoard board, TaxiEstimate estimate, SplittableRandom random) {
    this.board = board;
    this.estimate = estimate;
    this.random = random;
    spells = board.placedSpells();
  }

  /**
   * Tries so many exchanges for each spell.
   *
   * @param temperatureSeconds about how much worse a step may be at first
   */
  void anneal(int sweeps, double temperatureSeconds, Progress progress) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      progress.checkCancelled();
      progress.report((double) sweep / sweeps, "Choosing stands for taxiing");
      double cooling =
          Math.pow(LAST_TEMPERATURE_SECONDS / temperatureSeconds, sweep / (sweeps - 1.0));
      for (Spell spell : spells) {
        step(spell, -temperatureSeconds * cooling * Math.log(1 - random.nextDouble()));
      }
    }
  }

  private void step(Spell spell, double allowedSeconds) {
    int stand = spell.candidate(random.nextInt(spell.candidateCount()));
    Optional<Exchange> found = Exchange.of(board, spell, stand);
    if (found.isEmpty()) {
      return;
    }
    Exchange exchange = found.get();
    List<Spell> chain = exchange.spells();
    double budget = allowedSeconds + estimate.taxiSeconds(chain);
    if (!exchange.trySwap()) {
      return;
    }
    budget += estimate.waitSeconds(chain) - estimate.taxiSeconds(chain);
    if (budget < 0) {
      exchange.swap();
      return;
    }
    estimate.moved(chain);
    if (estimate.waitSeconds(chain) > budget) {
      exchange.swap();
      estimate.moved(chain);
    }
  }
}
