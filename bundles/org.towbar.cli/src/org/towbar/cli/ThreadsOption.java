package org.towbar.cli;

import org.towbar.solver.workers.WorkerPool;
import picocli.CommandLine.Option;

/** How many threads a study or the optimiser may use. */
final class ThreadsOption {
  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = WorkerPool.cores();

  void apply() {
    WorkerPool.setThreads(threads);
  }
}
