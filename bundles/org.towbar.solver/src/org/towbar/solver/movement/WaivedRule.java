package org.towbar.solver.movement;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;
import org.towbar.solver.Waiver;
import org.towbar.solver.movement.Claim.Sink;

/** Another rule, less what a {@link Waiver} takes out of it. */
record WaivedRule(
    OccupancyRule rule, Waiver waiver, IntFunction<Resource> kinds, IntPredicate shared)
    implements OccupancyRule {
  @Override
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    rule.needs(
        link,
        lengthMetres,
        resource -> {
          if (holds(resource, link)) {
            resources.accept(resource);
          }
        });
  }

  @Override
  public void adjustNeeds(Task task, Trajectory route, int step, Set<Integer> resources) {
    rule.adjustNeeds(task, route, step, resources);
    resources.removeIf(shared::test);
  }

  @Override
  public void needs(Task task, Phase onRunway, Sink needs) {
    if (!waiver.runways().contains(task.runway())) {
      rule.needs(task, onRunway, needs);
    }
  }

  @Override
  public void claim(Task task, Trajectory route, Phase phase, Sink claims) {
    if (phase.kind() == Phase.Kind.PUSH || phase.kind() == Phase.Kind.TAXI) {
      rule.claim(
          task,
          route,
          phase,
          (resource, fromMs, untilMs, step) -> {
            if (holds(resource, route.link(step))) {
              claims.add(resource, fromMs, untilMs, step);
            }
          });
    } else if (!waiver.runways().contains(task.runway())) {
      rule.claim(task, route, phase, claims);
    }
  }

  @Override
  public void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {
    rule.claimInAdvance(
        tasks,
        (resource, fromMs, untilMs, task) -> {
          if (task < 0 || !waiver.runways().contains(tasks.get(task).runway())) {
            claims.add(resource, fromMs, untilMs, task);
          }
        });
  }

  private boolean holds(int resource, int link) {
    return switch (kinds.apply(resource)) {
      case TAXIWAY, CLEARANCE -> !shared.test(resource);
      case RUNWAY, RUNWAY_TRAFFIC, FIXED_LANDINGS -> !waiver.crossings().contains(link);
      case CLOSURE -> true;
    };
  }
}
