package org.towbar.calibration.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.sample.Sample;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;

/** Records of the sample airport, made by the solver under known settings and then blurred. */
final class SyntheticRecords {
  static final long HOUR_MS = 3_600_000;
  static final LocalDate FIRST_DAY = LocalDate.of(2026, 6, 1);
  static final Scenario AIRPORT = Sample.scenario();

  private static final long MINUTE_MS = 60_000;

  private SyntheticRecords() {}

  /** Departures from 01L, busy from 06:00 to 14:00 and quiet until 22:00, and arrivals on 01R. */
  static List<Flight> traffic(int days, Random random) {
    Airfield airfield = Airfield.of(AIRPORT.withSettings(ReplayRules.applyTo(AIRPORT.settings())));
    List<Node> stands = AIRPORT.layout().stands();
    List<Flight> flights = new ArrayList<>();
    for (int hour = 0; hour < 24 * days; hour++) {
      int departures =
          hour % 24 < 6 || hour % 24 >= 22 ? 0 : hour % 24 < 10 ? 18 : hour % 24 < 14 ? 25 : 5;
      for (int made = 0; departures > 0 && made < departures + 18; ) {
        long ms =
            FIRST_DAY.toEpochDay() * Clock.DAY_MS + hour * HOUR_MS + random.nextInt(60) * MINUTE_MS;
        Place stand = Place.node(stands.get(random.nextInt(stands.size())).id());
        String id = "F" + flights.size();
        Flight flight =
            made < departures
                ? Flight.of(id, FlightType.DEPARTURE, stand, Place.runway("01L"), ms)
                : Flight.of(id, FlightType.ARRIVAL, Place.runway("01R"), stand, ms)
                    .withTime(ms, Flight.TimeKind.LANDING);
        if (airfield.whyNoRoute(flight).isEmpty()) {
          flights.add(flight);
          made++;
        }
      }
    }
    return flights;
  }

  /**
   * Each end gets noise of 40 s and is rounded to the minute, and one in a hundred is 10 minutes
   * late.
   */
  static List<Flight> recorded(Scenario truth, Random random) {
    Plan plan = Planner.plan(truth, InstalledSolvers.of(truth.settings()), Progress.NONE);
    List<Flight> recorded = new ArrayList<>();
    for (int i = 0; i < truth.flights().size(); i++) {
      double endMs =
          plan.flights().get(i).trajectory().endMs()
              + 40_000 * random.nextGaussian()
              + (random.nextInt(100) == 0 ? 10 * MINUTE_MS : 0);
      recorded.add(ending(truth.flights().get(i), Math.round(endMs / MINUTE_MS) * MINUTE_MS));
    }
    return recorded;
  }

  static Flight ending(Flight flight, long endMs) {
    return flight.withDetails(flight.details().withRecordedEndMs(endMs));
  }
}
