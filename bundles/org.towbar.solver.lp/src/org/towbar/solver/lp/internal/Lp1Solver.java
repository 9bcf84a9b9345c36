package org.towbar.solver.lp.internal;

import org.osgi.service.component.annotations.Component;
import org.towbar.solver.Solver;

/** Method 2 where the aircraft that started towards a vertex first goes first. */
@Component(
    service = Solver.class,
    property = {"id=lp1", "service.ranking:Integer=30"})
public final class Lp1Solver extends LpSolver {
  @Override
  public String id() {
    return "lp1";
  }

  @Override
  public String label() {
    return "Fixed paths, pushback first";
  }

  @Override
  boolean firstComerWins() {
    return true;
  }
}
