package org.towbar.solver.movement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;
import org.towbar.solver.Problem;
import org.towbar.solver.StandHandovers;
import org.towbar.solver.Task;

/**
 * Who waits for whom under {@link Rule#STAND_OCCUPANCY} and {@link Rule#TURNAROUNDS}. It has no
 * cycle.
 */
public final class Precedences {

  private final Map<Integer, List<Precedence>> bySecond = new HashMap<>();
  private final Map<Integer, List<Precedence>> byFirst = new HashMap<>();

  public Precedences(Problem problem) {
    Settings settings = problem.settings();
    boolean stands = settings.follows(Rule.STAND_OCCUPANCY);
    boolean turnarounds = settings.follows(Rule.TURNAROUNDS);
    if (!stands && !turnarounds) {
      return;
    }
    StandHandovers handovers = StandHandovers.of(problem);
    for (int second = 0; second < problem.tasks().size(); second++) {
      for (int leaver : stands ? handovers.allMustLeaveBefore(second) : List.<Integer>of()) {
        add(new Precedence(Precedence.Kind.STAND, leaver, second, 0));
      }
      OptionalInt previous = handovers.previous(second);
      if (turnarounds && previous.isPresent()) {
        Task task = problem.tasks().get(second);
        long turnaroundMs =
            TaxiSettings.turnaroundMs(
                settings,
                problem.tasks().get(previous.getAsInt()).type(),
                task.type(),
                task.aircraftType().size());
        add(
            new Precedence(
                Precedence.Kind.TURNAROUND,
                previous.getAsInt(),
                second,
                turnaroundMs + problem.earliestStartMs(task) - task.readyMs()));
      }
    }
  }

  private void add(Precedence precedence) {
    bySecond.computeIfAbsent(precedence.second(), key -> new ArrayList<>()).add(precedence);
    byFirst.computeIfAbsent(precedence.first(), key -> new ArrayList<>()).add(precedence);
  }

  /** Those in which a task waits. */
  public List<Precedence> before(int task) {
    return bySecond.getOrDefault(task, List.of());
  }

  /** Those in which others wait for a task. */
  public List<Precedence> after(int task) {
    return byFirst.getOrDefault(task, List.of());
  }
}
