package org.towbar.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.towbar.model.LpEngine;
import org.towbar.model.Scenario;
import org.towbar.solver.Solution;
import org.towbar.solver.lp.internal.Lp1Solver;
import org.towbar.solver.lp.internal.Lp2Solver;

/** Method 2 with the ojAlgo engine. */
@State(Scope.Benchmark)
public class OjAlgo {
  @Param({"140", "day"})
  public String traffic;

  private Scenario scenario;

  @Setup
  public void read() throws IOException {
    scenario = Traffic.named(traffic);
  }

  @Benchmark
  public Solution lp1() {
    return Routing.solve(scenario, new Lp1Solver(), LpEngine.OJALGO);
  }

  @Benchmark
  public Solution lp2() {
    return Routing.solve(scenario, new Lp2Solver(), LpEngine.OJALGO);
  }
}
