package org.towbar.benchmarks;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks in a 512 MB heap, and sets their ratios beside the targets. */
public final class Targets {
  private final Map<String, Double> medianMs = new HashMap<>();

  private Targets(Collection<RunResult> results) {
    for (RunResult result : results) {
      String name =
          result.getParams().getBenchmark().substring(Targets.class.getPackageName().length() + 1);
      medianMs.put(
          name + " " + result.getParams().getParam("traffic"),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
  }

  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(given.getForkCount().orElse(1))
                .warmupIterations(given.getWarmupIterations().orElse(4))
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(given.getMeasurementIterations().orElse(5))
                .measurementTime(TimeValue.seconds(1))
                .jvmArgsAppend("-Xms512m", "-Xmx512m")
                .shouldFailOnError(true)
                .build());
    new Targets(runner.run()).print();
  }

  private void print() {
    System.out.println("\nMedians, and their ratios:");
    for (String traffic : List.of("day", "week")) {
      ratio("Routing.qpptw " + traffic, "Baseline.dijkstra " + traffic, 0.15);
    }
    for (String method : List.of("lp1", "lp2")) {
      ratio("Routing." + method + " day", "Routing.qpptw day", 20);
    }
    for (String method : List.of("qpptw", "qpptwVerified", "lp1", "lp2")) {
      ratio("Routing." + method + " ten-weeks", "Routing." + method + " week", 15);
    }
    ratio("Season.day 500000", "Season.day 50000", 15);
    ratio("Replications.thousand day", "Routing.qpptwVerified day", 700);
  }

  private void ratio(String name, String base, double most) {
    if (medianMs.containsKey(name) && medianMs.containsKey(base)) {
      double ratio = medianMs.get(name) / medianMs.get(base);
      System.out.printf(
          Locale.ROOT,
          "%-32s %9.1f ms / %-27s %7.1f ms = %7.3f (at most %s: %s)%n",
          name,
          medianMs.get(name),
          base,
          medianMs.get(base),
          ratio,
          most,
          ratio <= most ? "met" : "MISSED");
    }
  }
}
