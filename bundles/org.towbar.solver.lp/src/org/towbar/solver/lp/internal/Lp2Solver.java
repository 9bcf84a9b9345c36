package org.towbar.solver.lp.internal;

import org.osgi.service.component.annotations.Component;
import org.towbar.solver.Solver;

/** Method 2 where the aircraft that started towards a vertex last goes first. */
@Component(
    service = Solver.class,
    property = {"id=lp2", "service.ranking:Integer=20"})
public final class Lp2Solver extends LpSolver {
  @Override
  public String id() {
    return "lp2";
  }

  @Override
  public String label() {
    return "Fixed paths, taxiing first";
  }

  @Override
  boolean firstComerWins() {
    return false;
  }
}
