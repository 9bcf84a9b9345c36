package org.towbar.calibration.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.calibration.Prediction;
import org.towbar.calibration.RecordedDays;
import org.towbar.calibration.Validation;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.RunwaySettings;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

/**
 * Fits a scenario's settings to recorded movements, and tests them on days that the fit has not
 * seen.
 *
 * <p>The search runs on quick models: a regression for the speeds ({@link SpeedFit}) and a queue
 * for each runway end ({@link DepartureFit}). The solver then plans some of the fitted days, and
 * the search is repeated with what the quick models missed ({@link SolverGaps}). Every reported
 * figure is the solver's.
 */
public final class Calibrator {
  private static final int CORRECTIONS = 3;

  /** Each correction solves about this many movements, or all if there are fewer. */
  private static final int MOVEMENTS_SOLVED = 8000;

  private static final double[] CROSSING_COSTS_SECONDS = {0, 200, 400, 800};
  private static final double CLEARLY_BETTER = 0.995;
  private static final double SHARE_FOR_FITTING = 0.7;

  private final Scenario given;
  private final List<Flight> flights;
  private final List<Long> days;
  private final Progress progress;
  private final SolverGaps gaps = new SolverGaps();
  private Airfield airfield;
  private List<FreeRun> runs;

  private Calibrator(Scenario given, List<Flight> flights, List<Long> days, Progress progress) {
    this.given = given;
    this.flights =
        flights.stream().filter(flight -> days.contains(RecordedDays.dayOf(flight))).toList();
    this.days = days;
    this.progress = progress;
    airfield = Airfield.of(given.withSettings(ReplayRules.applyTo(given.settings())));
    runs = FreeRun.all(airfield, this.flights, progress);
  }

  /**
   * Blocks until done. The same input gives the same result on any number of threads.
   *
   * @param movements the recorded flights. Those with no usable taxi time still count as traffic.
   * @param testFrom the first day to leave out of the fit; by default every fourth is left out
   * @throws IllegalArgumentException with a message for the user, if there is too little to fit
   */
  public static Calibration calibrate(
      Scenario scenario, List<Flight> movements, Optional<LocalDate> testFrom, Progress progress) {
    RecordedDays days = RecordedDays.of(movements, testFrom);
    progress.report(0, "Finding routes");
    List<Flight> placed = movements.stream().filter(Screening::hasPlaces).toList();
    Screening first = new Screening(scenario, movements, days, progress);
    first.requireEnough();

    Scenario fitted =
        new Calibrator(scenario, placed, first.usualDays(), progress.part(0, SHARE_FOR_FITTING))
            .fit();
    // The fit changes routes, and the line by distance must go by the same ones as the plans.
    Screening screening = new Screening(fitted, movements, days, progress);
    Progress testing = progress.part(SHARE_FOR_FITTING, 1);
    Settings unfitted =
        scenario.settings().with(Settings.METHOD, fitted.settings().get(Settings.METHOD));
    Validation validation =
        new Validation(
            SolvedDays.predict(fitted.withFlights(placed), days.reported(), testing.part(0, 0.6)),
            SolvedDays.predict(
                scenario.withSettings(unfitted).withFlights(placed),
                days.reported(),
                testing.part(0.6, 1)),
            screening.fitted(),
            screening.disrupted());
    return new Calibration(
        scenario, fitted, days, screening.leftOut(), screening.cautions(fitted), validation);
  }

  private Scenario fit() {
    progress.report(0.05, "Fitting speeds");
    fitSpeeds();
    fitCrossingCost();
    fitSpeeds();
    progress.report(0.1, "Fitting pushbacks and runway rates");
    DepartureFit departures = new DepartureFit(runs, airfield, gaps, progress);
    DepartureFit.Candidate best = departures.fit();
    for (int round = 0; round < CORRECTIONS; round++) {
      Progress part =
          progress.part(0.2, 1).part((double) round / CORRECTIONS, (round + 1.0) / CORRECTIONS);
      List<Prediction> solved =
          SolvedDays.predict(scenario(best).withFlights(flights), sample(round), part.part(0, 0.8));
      gaps.learn(solved, runs, departures.queues(), best);
      part.report(0.8, "Correcting the fit");
      fitSpeeds();
      departures = new DepartureFit(runs, airfield, gaps, progress);
      best = departures.refit(best);
    }
    return scenario(best);
  }

  /** Where arrivals really go round a runway and not across it, no speed explains their times. */
  private void fitCrossingCost() {
    List<Flight> arrivals =
        flights.stream().filter(flight -> flight.type() == FlightType.ARRIVAL).toList();
    Airfield start = airfield;
    double least = SpeedFit.leastError(start, runs, given.settings());
    for (double seconds : CROSSING_COSTS_SECONDS) {
      Airfield tried =
          start.withSettings(start.settings().with(RunwaySettings.CROSSING_COST, seconds));
      double error =
          SpeedFit.leastError(tried, FreeRun.all(tried, arrivals, progress), given.settings());
      if (error < CLEARLY_BETTER * least) {
        least = error;
        airfield = tried;
      }
    }
    if (airfield != start) {
      runs = FreeRun.all(airfield, flights, progress);
    }
  }

  private void fitSpeeds() {
    Settings settings = SpeedFit.fit(airfield, runs, given.settings(), gaps.arrivalSeconds());
    if (!settings.equals(airfield.settings())) {
      airfield = airfield.withSettings(settings);
      runs = FreeRun.all(airfield, flights, progress);
    }
  }

  /** Days spread over those fitted, and other ones in each round. */
  private List<Long> sample(int round) {
    int stride = Math.min(days.size(), (flights.size() - 1) / MOVEMENTS_SOLVED + 1);
    return IntStream.range(0, days.size())
        .filter(i -> i % stride == round % stride)
        .mapToObj(days::get)
        .toList();
  }

  private Scenario scenario(DepartureFit.Candidate departures) {
    RunwayUse use =
        new RatePeriods(runs).applyTo(given.operations().runwayUse(), departures.rates());
    return given
        .withSettings(departures.applyTo(airfield.settings()))
        .withOperations(given.operations().withRunwayUse(use));
  }
}
