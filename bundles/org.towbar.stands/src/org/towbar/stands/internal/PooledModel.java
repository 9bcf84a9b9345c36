package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.towbar.solver.Progress;

/**
 * The allocation as an integer programme, solved by ojAlgo.
 *
 * <p>Stands that are alike for every spell form a pool, and a variable says whether a spell goes to
 * a pool. It is enough that no pool ever holds more spells than it has stands: taken in order of
 * time, each then finds one free. A stand that can clash with another is a pool by itself. The
 * model does not know whether a tow has a route.
 */
final class PooledModel {

  private static final long TIME_LIMIT_MS = 4000;
  private static final double NOISE = 1e-4;

  static {
    // ojAlgo otherwise prints a note on hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Spells spells;
  private final Goal goal;
  private final List<List<Integer>> pools;
  private final List<Choice> choices = new ArrayList<>();

  enum Goal {
    /** The most stays. */
    COUNT,
    /** The same with clashes between stands left out, which is smaller and gives only a bound. */
    LOOSE_COUNT,
    /** The least penalty for a number of stays. */
    PENALTY
  }

  /** One variable. The first spell of an option stands for the whole of it. */
  private record Choice(int index, Spell spell, int pool, List<Spell> option) {

    boolean leads() {
      return option.get(0) == spell;
    }
  }

  /** What a search found, and whether it proved that nothing is better. */
  record Answer(StandBoard board, int count, boolean proved) {}

  PooledModel(Spells spells, Goal goal) {
    this.spells = spells;
    this.goal = goal;
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int stand = 0; stand < spells.stands().size(); stand++) {
      alike.computeIfAbsent(likeness(stand), key -> new ArrayList<>()).add(stand);
    }
    pools = List.copyOf(alike.values());
    for (int stay = 0; stay < spells.stays().size(); stay++) {
      spells.options(stay).forEach(option -> option.forEach(spell -> addChoices(spell, option)));
    }
  }

  private List<Integer> likeness(int stand) {
    if (goal != Goal.LOOSE_COUNT && !spells.clashes().neighbours(stand).isEmpty()) {
      return List.of(-1, stand, Spell.BARRED - 1);
    }
    return spells.all().stream()
        .map(spell -> spell.penalty(stand))
        .map(penalty -> goal == Goal.PENALTY || penalty == Spell.BARRED ? penalty : 0)
        .toList();
  }

  private void addChoices(Spell spell, List<Spell> option) {
    for (int pool = 0; pool < pools.size(); pool++) {
      if (spell.penalty(pools.get(pool).get(0)) != Spell.BARRED) {
        choices.add(new Choice(choices.size(), spell, pool, option));
      }
    }
  }

  int variables() {
    return choices.size();
  }

  /** The most stays that fit if they may be shared out in fractions; empty if out of time. */
  OptionalInt bound(Progress progress) {
    return OjAlgoRun.minimise(build(false, 0), TIME_LIMIT_MS, progress)
        .filter(result -> result.getState().isOptimal())
        .map(result -> OptionalInt.of((int) Math.floor(NOISE - result.getValue())))
        .orElse(OptionalInt.empty());
  }

  /** The best allocation of at least so many stays that is found in time, if any is. */
  Optional<Answer> solve(int leastCount, Progress progress) {
    return OjAlgoRun.minimise(build(true, leastCount), TIME_LIMIT_MS, progress)
        .filter(result -> result.getState().isFeasible())
        .map(this::answer);
  }

  private ExpressionsBasedModel build(boolean whole, int leastCount) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    // One thread finds the same optimum every time.
    model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
    Expression count = model.addExpression().lower(leastCount);
    Map<Integer, Expression> once = new HashMap<>();
    Map<Spell, Expression> together = new HashMap<>();
    List<List<Choice>> byPool =
        pools.stream().<List<Choice>>map(pool -> new ArrayList<>()).toList();
    for (Choice choice : choices) {
      Variable variable = model.addVariable().lower(0).upper(1).integer(whole).weight(cost(choice));
      byPool.get(choice.pool()).add(choice);
      List<Spell> followers = choice.option().subList(1, choice.option().size());
      if (choice.leads()) {
        count.set(variable, 1);
        once.computeIfAbsent(choice.spell().stay(), stay -> model.addExpression().upper(1))
            .set(variable, 1);
      }
      for (Spell part : choice.leads() ? followers : List.of(choice.spell())) {
        together
            .computeIfAbsent(part, spell -> model.addExpression().level(0))
            .set(variable, choice.leads() ? 1 : -1);
      }
    }
    for (int pool = 0; pool < pools.size(); pool++) {
      limit(model, byPool.get(pool), pools.get(pool).size());
    }
    if (goal != Goal.LOOSE_COUNT) {
      keepApart(model, byPool);
    }
    return model;
  }

  private int cost(Choice choice) {
    if (goal != Goal.PENALTY) {
      return choice.leads() ? -1 : 0;
    }
    return choice.spell().penalty(pools.get(choice.pool()).get(0))
        + (choice.leads() ? 0 : Penalties.TOW);
  }

  /** For two stands, the spells of any two sets of types that all clash share a single place. */
  private void keepApart(ExpressionsBasedModel model, List<List<Choice>> byPool) {
    Map<Integer, List<Choice>> byStand = new HashMap<>();
    for (int pool = 0; pool < pools.size(); pool++) {
      byStand.put(pools.get(pool).get(0), byPool.get(pool));
    }
    for (int stand = 0; stand < spells.stands().size(); stand++) {
      for (ClashTable.Neighbour neighbour : spells.clashes().neighbours(stand)) {
        if (neighbour.stand() < stand) {
          continue;
        }
        for (BitSet barred :
            neighbour.barred().stream().filter(set -> !set.isEmpty()).distinct().toList()) {
          List<Choice> rivals = new ArrayList<>(byStand.getOrDefault(stand, List.of()));
          rivals.removeIf(one -> !covers(neighbour.barred().get(one.spell().aircraft()), barred));
          byStand.getOrDefault(neighbour.stand(), List.of()).stream()
              .filter(other -> barred.get(other.spell().aircraft()))
              .forEach(rivals::add);
          limit(model, rivals, 1);
        }
      }
    }
  }

  private static boolean covers(BitSet larger, BitSet smaller) {
    return smaller.stream().allMatch(larger::get);
  }

  /** Only the moments just before somebody leaves need a constraint: they imply the others. */
  private static void limit(ExpressionsBasedModel model, List<Choice> rivals, int room) {
    List<Choice> byStart = new ArrayList<>(rivals);
    byStart.sort(Comparator.comparingLong(choice -> choice.spell().fromMs()));
    List<Choice> parked = new ArrayList<>();
    for (int i = 0; i < byStart.size(); i++) {
      parked.add(byStart.get(i));
      long nextMs = i + 1 < byStart.size() ? byStart.get(i + 1).spell().fromMs() : Long.MAX_VALUE;
      if (parked.size() > room && parked.stream().anyMatch(one -> one.spell().freeMs() <= nextMs)) {
        Expression atOnce = model.addExpression().upper(room);
        parked.forEach(one -> atOnce.set(one.index(), 1));
      }
      parked.removeIf(one -> one.spell().freeMs() <= nextMs);
    }
  }

  private Answer answer(Optimisation.Result result) {
    List<Choice> chosen =
        choices.stream()
            .filter(choice -> result.doubleValue(choice.index()) > 0.5)
            .sorted(Comparator.comparingLong(choice -> choice.spell().fromMs()))
            .toList();
    StandBoard board = new StandBoard(spells);
    for (Choice choice : chosen) {
      pools.get(choice.pool()).stream()
          .filter(stand -> board.isFree(choice.spell(), stand))
          .findFirst()
          .ifPresent(stand -> board.put(choice.spell(), stand));
    }
    for (Choice choice : chosen) {
      if (choice.option().stream().anyMatch(part -> board.standOf(part) == StandBoard.NOWHERE)
          || !board.canTow(choice.spell().stay())) {
        board.remove(choice.spell().stay());
      }
    }
    int count = (int) chosen.stream().filter(Choice::leads).count();
    return new Answer(board, count, result.getState().isOptimal());
  }
}
