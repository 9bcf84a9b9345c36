package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.towbar.calibration.Prediction;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.FlightType;

/**
 * What the quick models miss of the solver's taxi times, learnt from days that it has planned. The
 * search allows for this, so that the settings suit the solver. None of it is saved, or added to a
 * plan.
 */
final class SolverGaps {
  /** A band's own gap counts for half when it has this many flights. The rest is its runway's. */
  private static final int HALF_TRUSTED = 20;

  private static final double LONGEST_ARRIVAL_GAP_SECONDS = 60;
  private static final int ALL_DAY = -1;
  private static final Group ARRIVALS = new Group(FlightType.ARRIVAL, "", ALL_DAY);

  private record Group(FlightType type, String runway, int band) {}

  private record Total(double seconds, int flights) {
    Total plus(Total other) {
      return new Total(seconds + other.seconds, flights + other.flights);
    }
  }

  /** A queue under some figures, with the solver's taxi times under the same, by flight id. */
  private record Lesson(
      RunwayQueue queue,
      DepartureFit.Candidate figures,
      Map<String, Double> solved,
      HourlyError error) {
    long[] takeOffsMs(RunwayQueue.Losses losses) {
      return queue.takeOffsMs(figures.pushbacksMs(), figures.ratesOf(queue.runway()), losses);
    }
  }

  private final Map<Group, Total> totals = new HashMap<>();
  private final Map<String, Double> latestById = new HashMap<>();
  private final Map<String, List<Lesson>> lessons = new HashMap<>();
  private final Map<String, RunwayQueue.Losses> losses = new HashMap<>();

  /** Takes in the solver's predictions for some of the runs, made under the given figures. */
  void learn(
      List<Prediction> predictions,
      List<FreeRun> runs,
      List<RunwayQueue> queues,
      DepartureFit.Candidate figures) {
    Map<String, Double> solved =
        predictions.stream()
            .collect(Collectors.toMap(one -> one.record().id(), Prediction::seconds));
    for (FreeRun run : runs) {
      Double seconds = solved.get(run.task().id());
      if (seconds != null && run.task().type() == FlightType.ARRIVAL) {
        // A rare long wait hardly moves the typical time, to which the speeds are fitted.
        add(run, Math.max(run.seconds(), seconds - LONGEST_ARRIVAL_GAP_SECONDS), solved);
      }
    }
    totals.keySet().retainAll(Set.of(ARRIVALS));
    for (RunwayQueue queue : queues) {
      List<Lesson> own = lessons.computeIfAbsent(queue.runway(), key -> new ArrayList<>());
      own.add(
          new Lesson(
              queue,
              figures,
              solved,
              new HourlyError(
                  queue.departures(), run -> solved.getOrDefault(run.task().id(), Double.NaN))));
      RunwayQueue.Losses best = likeliestLosses(own);
      losses.put(queue.runway(), best);
      for (Lesson lesson : own) {
        long[] takeOffsMs = lesson.takeOffsMs(best);
        for (int i = 0; i < takeOffsMs.length; i++) {
          FreeRun run = lesson.queue().departures().get(i);
          add(run, (takeOffsMs[i] - run.startMs()) / 1000.0, lesson.solved());
        }
      }
    }
  }

  /**
   * Time lost on the runway builds up in a queue, so no fixed number of seconds could stand for it.
   */
  private static RunwayQueue.Losses likeliestLosses(List<Lesson> own) {
    ToDoubleFunction<RunwayQueue.Losses> error =
        tried ->
            own.stream().mapToDouble(lesson -> lesson.error().of(lesson.takeOffsMs(tried))).sum();
    RunwayQueue.Losses best = RunwayQueue.Losses.NONE;
    double least = error.applyAsDouble(best);
    for (RunwayQueue.Losses tried : RunwayQueue.Losses.plausible()) {
      double seconds = error.applyAsDouble(tried);
      if (seconds < least) {
        best = tried;
        least = seconds;
      }
    }
    return best;
  }

  private void add(FreeRun run, double quickSeconds, Map<String, Double> solved) {
    Double seconds = solved.get(run.task().id());
    if (seconds != null) {
      latestById.put(run.task().id(), seconds - quickSeconds);
      groups(run)
          .forEach(group -> totals.merge(group, new Total(seconds - quickSeconds, 1), Total::plus));
    }
  }

  RunwayQueue.Losses losses(String runway) {
    return losses.getOrDefault(runway, RunwayQueue.Losses.NONE);
  }

  /** What other traffic adds to a typical arrival. */
  double arrivalSeconds() {
    return mean(ARRIVALS, 0);
  }

  /**
   * What the solver adds to a departure beyond its queue with its {@link #losses}: as last
   * measured, or else the mean for its runway and time of day.
   */
  double seconds(FreeRun run) {
    double seconds = 0;
    for (Group group : groups(run)) {
      seconds = mean(group, seconds);
    }
    return latestById.getOrDefault(run.task().id(), seconds);
  }

  private double mean(Group group, double prior) {
    Total total = totals.getOrDefault(group, new Total(0, 0));
    return (total.seconds() + HALF_TRUSTED * prior) / (total.flights() + HALF_TRUSTED);
  }

  /** From the widest to the narrowest. */
  private static List<Group> groups(FreeRun run) {
    FlightType type = run.task().type();
    String runway = TaxiRecord.runwayOf(run.task());
    return type == FlightType.ARRIVAL
        ? List.of(ARRIVALS)
        : List.of(
            new Group(type, runway, ALL_DAY),
            new Group(type, runway, DayRates.band(run.startMs())));
  }
}
