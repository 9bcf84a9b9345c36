package org.towbar.stands.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.solver.Task;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.stands.StandAllocator;
import org.towbar.stands.StandPlan;
import org.towbar.stands.StandProposal;
import org.towbar.stands.planning.StandEdits;

/**
 * Starts from the blind allocation, and exchanges equally good stands for less taxi time and delay.
 *
 * <p>Each round searches on a quick estimate and then routes the whole day. The routing says which
 * round was best, and when each flight really sets off, which the next round's estimate uses.
 */
@Component(property = "service.ranking:Integer=20")
public final class RoutedAllocator implements StandAllocator {

  private static final int ROUNDS = 3;
  private static final int FIRST_SWEEPS = 400;
  private static final int LATER_SWEEPS = 100;
  private static final double FIRST_TEMPERATURE_SECONDS = 60;
  private static final double LATER_TEMPERATURE_SECONDS = 6;

  /** A day as routed: all its taxi time and delay, and how late each flight set off. */
  private record Outcome(long totalMs, Map<String, Long> lateMs) {}

  @Override
  public String id() {
    return "routed";
  }

  @Override
  public StandProposal allocate(StandPlan plan, Progress progress) {
    Placer.Placed placed = BlindAllocator.place(plan, progress.part(0, 0.3));
    StandBoard board = placed.board();
    if (!board.placedSpells().isEmpty()) {
      improve(board, progress.part(0.3, 1));
    }
    return new StandProposal(board.placements(), OptionalInt.of(placed.bound()));
  }

  private static void improve(StandBoard board, Progress progress) {
    long seed = board.spells().plan().scenario().settings().get(Settings.SEED);
    TaxiEstimate estimate = new TaxiEstimate(board, progress);
    TaxiSearch search = new TaxiSearch(board, estimate, new SplittableRandom(seed));
    StandBoard.Snapshot best = board.snapshot();
    long bestMs = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      Progress part = progress.part((double) round / ROUNDS, (round + 1.0) / ROUNDS);
      search.anneal(
          round == 0 ? FIRST_SWEEPS : LATER_SWEEPS,
          round == 0 ? FIRST_TEMPERATURE_SECONDS : LATER_TEMPERATURE_SECONDS,
          part);
      Outcome outcome = route(board, Progress.cancelledWhen(progress::isCancelled));
      if (outcome.totalMs() < bestMs) {
        bestMs = outcome.totalMs();
        best = board.snapshot();
      }
      estimate.retime(outcome.lateMs());
    }
    board.restore(best);
  }

  /** With the default method whatever the scenario's is, since an optimiser would take minutes. */
  private static Outcome route(StandBoard board, Progress progress) {
    StandPlan plan = board.spells().plan();
    StandEdits edits = new StandEdits(plan.scenario());
    board.placements().forEach(edits::place);
    Scenario scenario = edits.scenario();
    Solver solver = InstalledSolvers.of(Settings.DEFAULTS);
    Airfield airfield =
        plan.airfield().withSettings(Planner.settingsFor(solver, scenario.settings()));
    Problem problem = airfield.problem(scenario.flights(), progress);
    long totalMs = 0;
    Map<String, Long> lateMs = new HashMap<>();
    int index = 0;
    for (Trajectory path : solver.solve(problem, progress).trajectories()) {
      Task task = problem.tasks().get(index++);
      totalMs += path.endMs() - task.readyMs();
      lateMs.put(task.id(), path.startMs() - problem.unimpeded(task).startMs());
    }
    return new Outcome(totalMs, lateMs);
  }
}
