package org.towbar.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.solver.movement.Precedences;
import org.towbar.solver.runway.FirstCome;
import org.towbar.solver.runway.RunwayFlows;
import org.towbar.solver.runway.RunwayQueues;
import org.towbar.solver.runway.RunwayRequest;
import org.towbar.solver.runway.RunwayRequests;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.runway.Sequencer;

/** Finds the flights that would still be waiting for their runway when it changes direction. */
final class LateForFlow {
  private LateForFlow() {}

  /**
   * The ids of those flights, each with the time of the last change that it misses. The runways are
   * scheduled first come, first served, as if the taxiways held nobody up.
   */
  static Map<String, Long> find(Problem problem) {
    Separations separations = new Separations(problem);
    RunwayFlows flows = separations.flows();
    Map<String, Long> changesMs = new HashMap<>();
    if (!flows.exist()) {
      return changesMs;
    }
    RunwayQueues queues = queues(problem, separations);
    RunwaySchedule schedule = new RunwaySchedule(problem, separations);
    Sequencer sequencer = new FirstCome(problem.settings(), 1);
    for (int group = 0; group < separations.dependences().endCount(); group++) {
      for (List<RunwayRequest> heads = queues.heads(group, sequencer.reach());
          !heads.isEmpty();
          heads = queues.heads(group, sequencer.reach())) {
        RunwayTime time = sequencer.sequence(schedule, heads).get(0);
        queues.served(time.task());
        Task task = problem.tasks().get(time.task());
        if (flows.facesFlowAt(task.runwayEnd(), time.ms())
            || !flows.facesFlowAt(task.runwayEnd(), task.readyMs() - task.rollMs())) {
          schedule.add(time);
          schedule.freeze(group, time.ms());
        } else {
          changesMs.put(task.id(), flows.lastChangeMs(task.runwayEnd(), time.ms()));
        }
      }
    }
    return changesMs;
  }

  private static RunwayQueues queues(Problem problem, Separations separations) {
    RunwayQueues queues = new RunwayQueues(separations);
    RunwayRequests requests = new RunwayRequests(problem, separations, new Precedences(problem));
    Rotations rotations = new Rotations(problem.tasks(), problem.settings());
    for (int index = 0; index < problem.tasks().size(); index++) {
      Task task = problem.tasks().get(index);
      if (separations.isSeparated(task)) {
        queues.put(
            requests
                .of(
                    index,
                    problem.unimpeded(task),
                    precedence ->
                        precedence.soonestReleasedMs(problem)
                            + rotations.readyMs(precedence.first())
                            - problem.tasks().get(precedence.first()).readyMs())
                .outOfFlow(),
            0);
      }
    }
    return queues;
  }
}
