package org.towbar.stands.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.Settings;
import org.towbar.solver.Progress;
import org.towbar.stands.StandAllocator;
import org.towbar.stands.StandPlan;
import org.towbar.stands.StandProposal;
import org.towbar.stands.planning.Allocations;

/**
 * Keeps the rules and fills the best stands, and chooses at random among stands that are as good.
 */
@Component(property = "service.ranking:Integer=10")
public final class BlindAllocator implements StandAllocator {

  private static final int SHUFFLES = 30;

  @Override
  public String id() {
    return Allocations.QUICKEST;
  }

  @Override
  public StandProposal allocate(StandPlan plan, Progress progress) {
    Placer.Placed placed = place(plan, progress);
    return new StandProposal(placed.board().placements(), OptionalInt.of(placed.bound()));
  }

  /** Packing crowds the stays onto few stands, which would be worse for taxiing than chance. */
  static Placer.Placed place(StandPlan plan, Progress progress) {
    SplittableRandom random = new SplittableRandom(plan.scenario().settings().get(Settings.SEED));
    Placer.Placed placed = Placer.place(Spells.of(plan, progress), random, progress);
    StandBoard board = placed.board();
    List<Spell> spells = board.placedSpells();
    for (int round = 0; round < SHUFFLES; round++) {
      progress.checkCancelled();
      for (Spell spell : spells) {
        int stand = spell.candidate(random.nextInt(spell.candidateCount()));
        Exchange.of(board, spell, stand).ifPresent(Exchange::trySwap);
      }
    }
    return placed;
  }
}
