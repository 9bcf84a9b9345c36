package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towbar.calibration.RecordFault;
import org.towbar.calibration.RecordedDays;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

/** Counts the records that cannot be used, and says where those that remain are too few. */
final class Screening {
  /** With fewer records or days, the fit may owe as much to chance as to the airport. */
  private static final int AMPLE_RECORDS = 500;

  private static final int AMPLE_DAYS = 5;

  /** A day is disrupted if its mean taxi-out is this many times that of the median day. */
  private static final double DISRUPTED = 1.5;

  private final RecordedDays days;
  private final Map<RecordFault, Integer> leftOut = new EnumMap<>(RecordFault.class);
  private final List<TaxiRecord> usable = new ArrayList<>();

  Screening(Scenario scenario, List<Flight> movements, RecordedDays days, Progress stop) {
    this.days = days;
    List<Flight> complete = new ArrayList<>();
    for (Flight flight : movements.stream().filter(one -> one.type() != FlightType.TOW).toList()) {
      if (flight.details().recordedEndMs().isEmpty()) {
        count(RecordFault.NO_END, 1);
      } else if (hasPlaces(flight)) {
        complete.add(flight);
      } else {
        count(RecordFault.NO_PLACE, 1);
      }
    }
    Airfield airfield =
        Airfield.of(scenario.withSettings(ReplayRules.applyTo(scenario.settings())));
    List<FreeRun> runs = FreeRun.all(airfield, complete, stop);
    count(RecordFault.NO_ROUTE, complete.size() - runs.size());
    for (FreeRun run : runs) {
      TaxiRecord record = run.record().orElseThrow();
      RecordFault.of(record).ifPresentOrElse(fault -> count(fault, 1), () -> usable.add(record));
    }
  }

  /** A stand or runway that Towbar chose would say nothing about the one that was used. */
  static boolean hasPlaces(Flight flight) {
    return !flight.origin().isOpen() && !flight.destination().isOpen();
  }

  private void count(RecordFault fault, int flights) {
    if (flights > 0) {
      leftOut.merge(fault, flights, Integer::sum);
    }
  }

  Map<RecordFault, Integer> leftOut() {
    return leftOut;
  }

  /** The usable records of the days that are fitted. */
  List<TaxiRecord> fitted() {
    List<Long> usual = usualDays();
    return usable.stream().filter(record -> usual.contains(record.day())).toList();
  }

  private List<TaxiRecord> fitted(FlightType type) {
    return fitted().stream().filter(record -> record.type() == type).toList();
  }

  void requireEnough() {
    int arrivals = fitted(FlightType.ARRIVAL).size();
    int departures = fitted(FlightType.DEPARTURE).size();
    if (arrivals < SpeedFit.FEWEST_RECORDS && departures < DepartureFit.FEWEST_RECORDS) {
      throw new IllegalArgumentException(
          "There is too little data: the days to fit have %s and %s with a usable taxi time, and it takes %d of either%s"
              .formatted(
                  Figures.count(arrivals, "arrival"),
                  Figures.count(departures, "departure"),
                  SpeedFit.FEWEST_RECORDS,
                  leftOut.isEmpty() ? "" : ". Left out: " + RecordFault.describe(leftOut)));
    }
  }

  /** What limits the trust that a fit deserves, in sentences. */
  List<String> cautions(Scenario result) {
    List<String> cautions = new ArrayList<>();
    if (days.tested().isEmpty()) {
      cautions.add(
          "There are too few days to leave any out, so the figures are for the fitted days and flatter the fit.");
    } else if (usable.stream().noneMatch(record -> days.tested().contains(record.day()))) {
      cautions.add("The days left out have no usable record, so the fit is untested.");
    }
    if (days.fitted().size() < AMPLE_DAYS) {
      cautions.add(
          "Too little data: %s may not be typical. Fit on a week or more."
              .formatted(Figures.count(days.fitted().size(), "day")));
    }
    tooFew(FlightType.ARRIVAL, SpeedFit.FEWEST_RECORDS, "speeds").ifPresent(cautions::add);
    tooFew(FlightType.DEPARTURE, DepartureFit.FEWEST_RECORDS, "pushback times")
        .ifPresent(cautions::add);
    quietEnds(0, RateSearch.FEWEST_FOR_A_RATE, "a rate").ifPresent(cautions::add);
    quietEnds(RateSearch.FEWEST_FOR_A_RATE, RateSearch.FEWEST_FOR_BANDS, "rates by time of day")
        .ifPresent(cautions::add);
    disruptedDays().ifPresent(cautions::add);
    double speed = result.settings().get(Settings.SPEED);
    long pushbackMs = result.settings().ms(Settings.PUSHBACK_MEDIUM);
    if (speed <= SpeedFit.SLOWEST
        || speed >= SpeedFit.FASTEST
        || pushbackMs == 0
        || pushbackMs >= DepartureFit.LONGEST_PUSHBACK_MS) {
      cautions.add(
          "The speed or the pushback time is at the limit of what is believable. Check the layout's scale, and what the records' times mean.");
    }
    return cautions;
  }

  private Optional<String> tooFew(FlightType type, int fewest, String figures) {
    int count = fitted(type).size();
    return count >= AMPLE_RECORDS
        ? Optional.empty()
        : Optional.of(
            "Too little data: with %s the %s are %s."
                .formatted(
                    Figures.count(count, Keywords.of(type)),
                    figures,
                    count < fewest ? "not fitted" : "rough"));
  }

  private Optional<String> quietEnds(int least, int below, String figures) {
    Map<String, Integer> counts = new TreeMap<>();
    usable.stream()
        .filter(record -> record.type() == FlightType.DEPARTURE)
        .forEach(record -> counts.put(record.runway(), 0));
    fitted(FlightType.DEPARTURE).forEach(record -> counts.merge(record.runway(), 1, Integer::sum));
    return counts.entrySet().stream()
        .filter(end -> least <= end.getValue() && end.getValue() < below)
        .map(end -> end.getKey() + " (" + end.getValue() + ")")
        .reduce((one, other) -> one + ", " + other)
        .map(ends -> "Too few departures to fit " + figures + ": runway " + ends + ".");
  }

  /** The days to fit, less those on which snow or the like made taxi-out far longer than usual. */
  List<Long> usualDays() {
    List<Long> disrupted = disrupted();
    return days.fitted().stream().filter(day -> !disrupted.contains(day)).toList();
  }

  /** The days to fit set the standard, so that those left out have no say in the fit. */
  List<Long> disrupted() {
    Map<Long, Double> means =
        usable.stream()
            .filter(record -> record.type() == FlightType.DEPARTURE)
            .collect(
                Collectors.groupingBy(
                    TaxiRecord::day, Collectors.averagingDouble(TaxiRecord::seconds)));
    double[] fitted =
        days.fitted().stream()
            .filter(means::containsKey)
            .mapToDouble(day -> means.getOrDefault(day, 0.0))
            .sorted()
            .toArray();
    double limit =
        fitted.length == 0 ? Double.POSITIVE_INFINITY : DISRUPTED * fitted[fitted.length / 2];
    return means.entrySet().stream()
        .filter(day -> day.getValue() > limit)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private Optional<String> disruptedDays() {
    return disrupted().stream()
        .map(
            day ->
                RecordedDays.name(day)
                    + (days.tested().contains(day) ? " (tested all the same)" : " (not fitted)"))
        .reduce((one, other) -> one + ", " + other)
        .map(
            names ->
                "The fit describes a usual day. Taxi-out took over half as long again as usual on "
                    + names
                    + ".");
  }
}
