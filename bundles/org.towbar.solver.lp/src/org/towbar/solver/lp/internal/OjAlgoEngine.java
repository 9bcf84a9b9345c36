package org.towbar.solver.lp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.towbar.solver.Progress;

/**
 * Solves a group's LP with ojAlgo.
 *
 * <p>Only an event that waits for another flight is a variable: its flight's delay so far. The
 * objective is the sum of them all, because the sum of arrivals alone would leave open where a
 * flight waits. No event depends on one that is sorted after it, so a large group is solved in
 * stages, each taking the stages before it as constants. That gives the same optimum, and the
 * simplex method's time grows much faster than the size of its problem.
 */
final class OjAlgoEngine implements Engine {
  private static final int STAGE_VARIABLES = 48;

  static {
    // ojAlgo otherwise prints a note on hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Timetable timetable;
  private final Orders orders;

  OjAlgoEngine(Timetable timetable, Orders orders) {
    this.timetable = timetable;
    this.orders = orders;
  }

  @Override
  public void solve(int[] events, Progress progress) {
    int from = 0;
    while (from < events.length) {
      progress.checkCancelled();
      Stage stage = new Stage();
      int until = from;
      while (until < events.length && stage.variables.size() < STAGE_VARIABLES) {
        stage.add(events[until++]);
      }
      stage.solve(Arrays.copyOfRange(events, from, until));
      from = until;
    }
  }

  /** An event's delay: the value of a variable, or else a constant. */
  private record Delay(@Nullable Variable variable, long constantMs) {}

  private final class Stage {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Integer, Delay> delays = new HashMap<>();

    void add(int event) {
      Delay sofar = timetable.isFirst(event) ? new Delay(null, 0) : delay(event - 1);
      if (orders.first(event) == Orders.NONE) {
        delays.put(event, sofar);
        return;
      }
      Variable variable = model.addVariable().lower(0).weight(1);
      variables.add(variable);
      require(variable, sofar, 0);
      for (int constraint = orders.first(event);
          constraint != Orders.NONE;
          constraint = orders.next(constraint)) {
        int source = orders.source(constraint);
        require(variable, delay(source), timetable.idealMs(source) - timetable.idealMs(event));
      }
      delays.put(event, new Delay(variable, 0));
    }

    private Delay delay(int event) {
      Delay inStage = delays.get(event);
      return inStage != null
          ? inStage
          : new Delay(null, timetable.timeMs(event) - timetable.idealMs(event));
    }

    /** Requires that {@code variable >= other + gapMs}. */
    private void require(Variable variable, Delay other, long gapMs) {
      Variable unknown = other.variable();
      if (unknown == null) {
        variable.lower(Math.max(variable.getLowerLimit().longValue(), other.constantMs() + gapMs));
      } else {
        model.addExpression().set(variable, 1).set(unknown, -1).lower(gapMs);
      }
    }

    void solve(int[] events) {
      Optimisation.Result result =
          variables.isEmpty()
              ? Optimisation.Result.of(Optimisation.State.OPTIMAL)
              : model.minimise();
      if (!result.getState().isOptimal()) {
        throw new IllegalStateException(
            "ojAlgo ended as " + result.getState() + " on an LP that has an optimum");
      }
      for (int event : events) {
        Delay delay = delay(event);
        Variable variable = delay.variable();
        // Differences of whole numbers have a whole optimum, so rounding only removes noise.
        long delayMs =
            variable == null
                ? delay.constantMs()
                : Math.round(result.doubleValue(model.indexOf(variable)));
        timetable.set(event, timetable.idealMs(event) + delayMs);
      }
    }
  }
}
