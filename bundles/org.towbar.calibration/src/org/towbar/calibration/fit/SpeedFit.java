package org.towbar.calibration.fit;

import java.util.Arrays;
import java.util.List;
import org.towbar.calibration.RobustRegression;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Airfield;

/**
 * Fits the taxi speed, the apron speed and the time of a turn to arrivals, which seldom queue. On a
 * fixed route the taxi time is linear in the two paces (seconds a metre) and in the turn's time.
 * Routes change with the speeds, so the fit is repeated on the new ones.
 */
final class SpeedFit {
  static final List<Setting<Double>> SETTINGS =
      List.of(
          Settings.SPEED, Settings.APRON_SPEED, Settings.TURN_TIME, RunwaySettings.CROSSING_COST);
  static final int FEWEST_RECORDS = 30;
  static final double SLOWEST = 2;
  static final double FASTEST = 15;

  private static final double LONGEST_TURN_SECONDS = 30;
  private static final double PACE_SPREAD = 0.2;
  private static final double TURN_SPREAD_SECONDS = 15;

  private final Airfield airfield;
  private final Settings settings;
  private final Settings slowTurns;
  private final Network slowTaxiways;
  private final Network slowAprons;

  private SpeedFit(Airfield airfield) {
    this.airfield = airfield;
    settings = airfield.settings();
    slowTurns = settings.with(Settings.TURN_TIME, settings.get(Settings.TURN_TIME) + 1);
    slowTaxiways = halved(Settings.SPEED);
    slowAprons = halved(Settings.APRON_SPEED);
  }

  /**
   * The airfield's settings with the fitted figures, or as they are if the records are too few.
   *
   * @param prior has the figures to stay near where the records cannot tell them apart
   * @param delaySeconds what the solver adds to an arrival, on average, for other traffic
   */
  static Settings fit(Airfield airfield, List<FreeRun> runs, Settings prior, double delaySeconds) {
    List<RobustRegression.Equation> equations =
        new SpeedFit(airfield).equations(runs, delaySeconds);
    if (equations.size() < FEWEST_RECORDS) {
      return airfield.settings();
    }
    double[] values = solve(equations, prior);
    return airfield
        .settings()
        .withText(Settings.SPEED, Figures.rounded(1 / values[0], 1))
        .withText(Settings.APRON_SPEED, Figures.rounded(1 / (values[0] + values[1]), 1))
        .withText(Settings.TURN_TIME, Figures.rounded(values[2], 0));
  }

  /**
   * The mean error, in seconds, that the best speeds leave on these routes; NaN with too few
   * records.
   */
  static double leastError(Airfield airfield, List<FreeRun> runs, Settings prior) {
    List<RobustRegression.Equation> equations = new SpeedFit(airfield).equations(runs, 0);
    double[] values = solve(equations, prior);
    return equations.size() < FEWEST_RECORDS
        ? Double.NaN
        : equations.stream()
            .mapToDouble(equation -> equation.error(values))
            .average()
            .orElseThrow();
  }

  private List<RobustRegression.Equation> equations(List<FreeRun> runs, double delaySeconds) {
    return runs.stream()
        .filter(run -> run.task().type() == FlightType.ARRIVAL && run.counts())
        .map(run -> equation(run, delaySeconds))
        .toList();
  }

  /** The second unknown is what an apron adds to the pace, so that it is never the quicker. */
  private static double[] solve(List<RobustRegression.Equation> equations, Settings prior) {
    double pace = 1 / prior.get(Settings.SPEED);
    return RobustRegression.solve(
        List.of(
            new RobustRegression.Unknown(pace, PACE_SPREAD, 1 / FASTEST, 1 / SLOWEST),
            new RobustRegression.Unknown(
                1 / prior.get(Settings.APRON_SPEED) - pace, PACE_SPREAD, 0, 1 / SLOWEST),
            new RobustRegression.Unknown(
                prior.get(Settings.TURN_TIME), TURN_SPREAD_SECONDS, 0, LONGEST_TURN_SECONDS)),
        equations);
  }

  /** Halving a speed adds the time that is spent at it, whatever else decides a link's time. */
  private RobustRegression.Equation equation(FreeRun run, double delaySeconds) {
    Network network = airfield.network();
    double base = seconds(run, network, settings);
    double onTaxiways = seconds(run, slowTaxiways, settings) - base;
    double onAprons = seconds(run, slowAprons, settings) - base;
    double turnTime = settings.get(Settings.TURN_TIME);
    double turns = seconds(run, network, slowTurns) - base;
    double fixed = run.seconds() - onTaxiways - onAprons - turns * turnTime;
    double apronMetres = onAprons * settings.get(Settings.APRON_SPEED);
    return new RobustRegression.Equation(
        run.recordedSeconds() - delaySeconds - fixed,
        onTaxiways * settings.get(Settings.SPEED) + apronMetres,
        apronMetres,
        turns);
  }

  private static double seconds(FreeRun run, Network network, Settings under) {
    TravelTimes times = new TravelTimes(network, under, FlightType.ARRIVAL, run.size());
    return Arrays.stream(times.stepsMs(run.route(), 0)).sum() / 1000.0;
  }

  /** Speeds do not change how edges are cut, so a route has the same links in this network. */
  private Network halved(Setting<Double> speed) {
    return airfield.withSettings(settings.with(speed, settings.get(speed) / 2)).network();
  }
}
