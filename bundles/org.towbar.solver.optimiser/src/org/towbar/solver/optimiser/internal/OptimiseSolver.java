package org.towbar.solver.optimiser.internal;

import java.util.EnumSet;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.Blocking;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;

/**
 * Improves qpptw's plan by large neighbourhood search, and says how far from the best it may be.
 */
@Component(
    service = Solver.class,
    property = {"id=optimise", "service.ranking:Integer=10"})
public final class OptimiseSolver implements Solver {
  @Override
  public String id() {
    return "optimise";
  }

  @Override
  public String label() {
    return "Optimiser";
  }

  @Override
  public Blocking blocking() {
    return Blocking.EDGES;
  }

  @Override
  public Set<Rule> rules() {
    return EnumSet.allOf(Rule.class);
  }

  @Override
  public boolean follows(Rule rule) {
    return true;
  }

  /** Once qpptw's plan stands, a cancel returns the best plan so far. */
  @Override
  public Solution solve(Problem problem, Progress progress) {
    return new OptimiserRun(problem, progress).solve();
  }
}
