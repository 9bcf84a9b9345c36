package org.towbar.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.towbar.solver.Progress;
import org.towbar.solver.qpptw.internal.QpptwSolver;
import org.towbar.solver.workers.WorkerPool;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.study.result.StudyResult;

/** A whole uncertainty study on two threads, from the scenario to the finished table. */
@State(Scope.Benchmark)
public class Replications {
  @Param("day")
  public String traffic;

  private Study study;

  @Setup
  public void read() throws IOException {
    Map<Parameter, String> options = Map.of(Parameter.REPLICATIONS, "1000");
    study = Study.of(StudyKind.UNCERTAINTY, Traffic.named(traffic), options);
  }

  @Benchmark
  public StudyResult thousand() {
    WorkerPool.setThreads(2);
    return study.run(List.of(new QpptwSolver()), Progress.NONE);
  }
}
