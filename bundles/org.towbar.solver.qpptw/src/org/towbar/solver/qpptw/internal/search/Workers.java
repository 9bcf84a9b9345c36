package org.towbar.solver.qpptw.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shares out jobs among all cores. Each thread has its own tool, which it keeps between calls.
 *
 * @param <T> the tool, which need not be thread-safe
 */
public final class Workers<T> {
  private final List<T> tools;

  public Workers(Supplier<T> newTool) {
    tools = Stream.generate(newTool).limit(Runtime.getRuntime().availableProcessors()).toList();
  }

  /** Does every job, blocking until done, and returns the results in the jobs' order. */
  public <J, R> List<R> map(List<J> jobs, BiFunction<T, J, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(jobs.size());
    AtomicInteger next = new AtomicInteger();
    tools.parallelStream()
        .forEach(
            tool -> {
              for (int job = next.getAndIncrement();
                  job < jobs.size();
                  job = next.getAndIncrement()) {
                results.set(job, work.apply(tool, jobs.get(job)));
              }
            });
    return IntStream.range(0, jobs.size()).mapToObj(results::get).toList();
  }
}
