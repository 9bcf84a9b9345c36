package com.example.groundnet;

import java.util.Comparator;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.towbar.model.Blocking;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.Task;

/** Routes every arrival before any other flight, so that only arrivals ever delay an arrival. */
@Component(property = "id=arrivals-first")
public final class ArrivalsFirst implements Solver {
  private final Solver router;

  @Activate
  public ArrivalsFirst(@Reference(target = "(id=qpptw)") Solver router) {
    this.router = router;
  }

  @Override
  public String id() {
    return "arrivals-first";
  }

  @Override
  public String label() {
    return "Arrivals first";
  }

  @Override
  public Blocking blocking() {
    return router.blocking();
  }

  @Override
  public Set<Rule> rules() {
    return router.rules();
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    Comparator<Task> priority =
        Comparator.comparing((Task task) -> task.type() != FlightType.ARRIVAL)
            .thenComparingLong(Task::readyMs);
    return router.solve(problem.withPriority(priority), progress);
  }
}
