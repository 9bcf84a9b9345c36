package org.towbar.solver.qpptw.internal;

import java.util.EnumSet;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.Blocking;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.qpptw.routing.Dispatcher;

/**
 * Method 1: routes the flights one at a time, each to the earliest arrival that those before it
 * allow.
 */
@Component(
    service = Solver.class,
    property = {"id=qpptw", "service.ranking:Integer=40"})
public final class QpptwSolver implements Solver {

  @Override
  public String id() {
    return "qpptw";
  }

  @Override
  public String label() {
    return "Quickest path with time windows";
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

  @Override
  public boolean compared() {
    return true;
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    return Solution.of(Dispatcher.route(problem, progress).routes());
  }
}
