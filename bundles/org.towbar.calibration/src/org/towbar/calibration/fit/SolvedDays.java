package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import org.towbar.calibration.Prediction;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.solver.workers.Workers;

/** Predicts recorded days with the solver, a day to each core. */
final class SolvedDays {
  /** A day is solved with this much traffic from either side, which its flights may meet. */
  private static final long MARGIN_MS = 90 * 60_000;

  private SolvedDays() {}

  /** The predictions for a scenario's flights that start on some days. */
  static List<Prediction> predict(Scenario scenario, List<Long> days, Progress progress) {
    Solver solver = InstalledSolvers.of(scenario.settings());
    Airfield airfield =
        Airfield.of(scenario.withSettings(Planner.settingsFor(solver, scenario.settings())));
    List<Prediction> predictions = new ArrayList<>();
    new Workers(progress)
        .forEach(
            "Solving day",
            days.size(),
            (index, stop) -> {
              long day = days.get(index);
              Plan plan =
                  Planner.plan(
                      scenario.withFlights(around(day, scenario.flights())),
                      airfield,
                      solver,
                      stop);
              return Prediction.of(plan).stream().filter(one -> one.record().day() == day).toList();
            },
            predictions::addAll);
    return predictions;
  }

  private static List<Flight> around(long day, List<Flight> flights) {
    long fromMs = day * Clock.DAY_MS - MARGIN_MS;
    long untilMs = (day + 1) * Clock.DAY_MS + MARGIN_MS;
    return flights.stream()
        .filter(flight -> fromMs <= flight.timeMs() && flight.timeMs() < untilMs)
        .toList();
  }
}
