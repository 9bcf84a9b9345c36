package org.towbar.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towbar.drawing.chart.LineChart;
import org.towbar.io.schedules.RunwayUseText;
import org.towbar.model.AircraftType;
import org.towbar.model.Layout;
import org.towbar.model.Places;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.PlausibleRunways;
import org.towbar.solver.workers.Workers;
import org.towbar.study.Envelope.Rates;
import org.towbar.study.Saturation.Trial;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;
import org.towbar.study.traffic.FleetMix;
import org.towbar.study.traffic.SteadyTraffic;

/** Finds the most arrivals and departures an hour, for each way in which the runways are used. */
final class CapacityStudy {
  private static final long OPTIMISER_STEPS = 3000;
  private static final List<StudyTable.Column> COLUMNS =
      List.of(
          StudyTable.text("runwayUse", "Runway use"),
          StudyTable.text("departures", "Departures"),
          StudyTable.number("offeredPerHour", "Arrivals offered"),
          StudyTable.number("arrivalsPerHour", "Landings"),
          StudyTable.number("departuresPerHour", "Take-offs"),
          StudyTable.number("movementsPerHour", "Movements"),
          StudyTable.number("airborneS", "Mean wait in the air, s"));

  private final Study study;
  private final Answer answer;
  private final List<StudyTable.Row> rows = new ArrayList<>();
  private final List<LineChart.Series> lines = new ArrayList<>();

  CapacityStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  /** Refuses options that do not fit the scenario. */
  static void check(Scenario scenario, Map<Parameter, String> options) {
    Layout layout = scenario.layout();
    if (layout.stands().isEmpty() || layout.places().runways().isEmpty()) {
      throw new IllegalArgumentException(
          scenario.name() + " needs a runway and a stand for its capacity to be measured");
    }
    for (RunwayMode mode : given(scenario, options)) {
      Stream.concat(mode.ends().arrivals().stream(), mode.ends().departures().stream())
          .forEach(end -> RunwayUseText.ends(end, layout.places()));
    }
    FleetMix.parse(options.getOrDefault(Parameter.FLEET, ""), scenario);
  }

  /** The scenario under operational rules, with nothing but its runways and taxiways as limits. */
  static Scenario prepared(Scenario scenario) {
    Settings settings =
        scenario
            .settings()
            .with(Settings.RULES, RuleSet.OPERATIONAL)
            .with(Settings.PUSHBACK, Pushback.AT_STAND);
    for (Rule rule : List.of(Rule.STAND_OCCUPANCY, Rule.CLOSURES)) {
      settings = settings.with(rule.setting(), Rule.Switch.OFF);
    }
    return scenario.withSettings(settings);
  }

  /** The one use that the options name, or else each of the scenario's, for the whole day. */
  private static List<RunwayMode> given(Scenario scenario, Map<Parameter, String> options) {
    Places places = scenario.layout().places();
    RunwayMode typed =
        RunwayMode.of(
            RunwayPeriod.allDay(
                RunwayUseText.ends(options.getOrDefault(Parameter.LAND_ON, "").strip(), places),
                RunwayUseText.ends(
                    options.getOrDefault(Parameter.DEPART_FROM, "").strip(), places)));
    if (typed.hasRunway()) {
      return List.of(typed);
    }
    RunwayUse use = scenario.operations().runwayUse();
    return use.periods().stream()
        .flatMap(period -> Stream.of(period.fromMs(), period.untilMs()))
        .map(ms -> RunwayMode.at(use, ms))
        .filter(RunwayMode::hasRunway)
        .distinct()
        .toList();
  }

  StudyResult run(Methods methods, Workers workers) {
    Scenario scenario = study.scenario();
    // The optimiser's steps are counted from the flights, and this study has flights of its own.
    Settings settings = scenario.settings();
    VariantRuns runs =
        methods.own(
            settings.get(Settings.ITERATIONS) > 0
                ? scenario
                : scenario.withSettings(settings.with(Settings.ITERATIONS, OPTIMISER_STEPS)));
    requireRunwayRules(runs);
    List<RunwayMode> uses = given(scenario, study.options());
    if (uses.isEmpty()) {
      uses = List.of(RunwayMode.of(PlausibleRunways.choose(runs.airfield(), scenario.flights())));
      answer.note("No runway use is given, so a plausible one is measured.");
    }
    for (int i = 0; i < uses.size(); i++) {
      List<Trial> trials =
          measure(
              runs, uses.get(i), workers.part((double) i / uses.size(), (i + 1.0) / uses.size()));
      report(uses.get(i).name(), uses.size() == 1 ? 0 : i + 1, trials);
    }
    answer.note(
        "The rules are operational, but stands, pushbacks and timed closures limit nothing. These"
            + " are rates under a standing queue; a declared capacity is lower, to keep delay down.");
    answer.chart(
        new LineChart(
            "Capacity envelope", "Arrivals an hour", "Departures an hour", lines, List.of()));
    return answer.with(new StudyTable("Movements an hour in each run", COLUMNS, List.copyOf(rows)));
  }

  private static void requireRunwayRules(VariantRuns runs) {
    for (Rule rule : List.of(Rule.RUNWAY_MODEL, Rule.RUNWAY_OCCUPANCY, Rule.WAKE_SEPARATION)) {
      if (!runs.airfield().settings().follows(rule)) {
        throw new IllegalArgumentException(
            "Capacity cannot be measured without the rule \"%s\", which is switched off or which %s cannot follow"
                .formatted(rule.label(), runs.method()));
      }
    }
  }

  private List<Trial> measure(VariantRuns runs, RunwayMode use, Workers workers) {
    if (!use.hasRunway()) {
      throw new IllegalArgumentException("No stand has a route to a runway. The checks say why.");
    }
    FleetMix fleet = FleetMix.parse(study.text(Parameter.FLEET), study.scenario());
    SteadyTraffic traffic = new SteadyTraffic(runs.airfield(), use.ends(), fleet, study.seed());
    answer.note("The fleet is " + traffic.fleet().bySize() + ".");
    if (!traffic.leftOut().isEmpty()) {
      answer.note(
          "%s: no stand connects with the runways for %s, which is left out."
              .formatted(
                  use.name(),
                  String.join(", ", traffic.leftOut().stream().map(AircraftType::code).toList())));
    }
    return new Saturation(runs.using(use.periods()), use, traffic, study.number(Parameter.HOURS))
        .measure(workers);
  }

  /** The number tells the figures of several uses apart, and is 0 if there is only one. */
  private void report(String name, int number, List<Trial> trials) {
    List<Rates> measured = trials.stream().map(Trial::rates).toList();
    Envelope envelope = Envelope.around(measured);
    String key = number == 0 ? "" : "." + number;
    String of = number == 0 ? "" : ", " + name;
    answer.figure(
        "balancedPerHour" + key, "an hour, half of them arrivals" + of, envelope.balanced(), "");
    answer.figure(
        "arrivalsPerHour" + key, "arrivals an hour at most" + of, envelope.mostArrivals(), "");
    answer.figure(
        "departuresPerHour" + key,
        "departures an hour at most" + of,
        envelope.mostDepartures(),
        "");
    Rates busiest = envelope.busiest();
    if (envelope.balanced() == 0) {
      answer.conclude("%s: %s movements an hour.", name, busiest.movements());
    } else {
      answer.conclude(
          "%s: %s movements an hour if half are arrivals. The most is %s, with %s arrivals and %s departures.",
          name, envelope.balanced(), busiest.movements(), busiest.arrivals(), busiest.departures());
    }
    lines.add(new LineChart.Series(name, samples(envelope.corners())));
    if (number == 0) {
      lines.add(new LineChart.Series("Each run", samples(measured), LineChart.Style.DOTS));
    }
    for (Trial trial : trials) {
      Rates rates = trial.rates();
      rows.add(
          StudyTable.Row.of(
              name,
              trial.withDepartures() ? "waiting" : "none",
              trial.offeredArrivals(),
              rates.arrivals(),
              rates.departures(),
              rates.movements(),
              trial.airborneMs() / 1000));
    }
  }

  private static List<LineChart.Sample> samples(List<Rates> rates) {
    return rates.stream()
        .map(one -> LineChart.Sample.of(one.arrivals(), one.departures()))
        .toList();
  }
}
