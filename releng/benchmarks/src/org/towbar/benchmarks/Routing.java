package org.towbar.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.towbar.model.LpEngine;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.lp.internal.Lp1Solver;
import org.towbar.solver.lp.internal.Lp2Solver;
import org.towbar.solver.qpptw.internal.QpptwSolver;

/** Each method from layout to routes, with the network and the distance tables made anew. */
@State(Scope.Benchmark)
public class Routing {
  @Param({"day", "week", "ten-weeks"})
  public String traffic;

  private Scenario scenario;

  @Setup
  public void read() throws IOException {
    scenario = Traffic.named(traffic);
  }

  static Solution solve(Scenario scenario, Solver solver, LpEngine engine) {
    Airfield airfield =
        Airfield.of(scenario.layout(), scenario.settings().with(Settings.LP_ENGINE, engine));
    return solver.solve(airfield.problem(scenario.flights(), Progress.NONE), Progress.NONE);
  }

  @Benchmark
  public Solution qpptw() {
    return solve(scenario, new QpptwSolver(), LpEngine.AUTO);
  }

  /** With the verifier and the warnings too, as a planner gets it. */
  @Benchmark
  public Plan qpptwVerified() {
    return Planner.plan(scenario, new QpptwSolver(), Progress.NONE);
  }

  @Benchmark
  public Solution lp1() {
    return solve(scenario, new Lp1Solver(), LpEngine.NETWORK);
  }

  @Benchmark
  public Solution lp2() {
    return solve(scenario, new Lp2Solver(), LpEngine.NETWORK);
  }
}
