package org.towbar.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.towbar.model.Keywords;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.solver.workers.Workers;
import org.towbar.stands.planning.Allocations;
import org.towbar.study.result.StudyResult;

/**
 * A study that is ready to run. Whatever cannot be used is refused with an {@link
 * IllegalArgumentException} whose message is fit for the user.
 *
 * @param scenario its settings give the method, the rules and the seed
 * @param alternatives scenarios to compare with it on the same random draws
 * @param options as typed; one that is left out has its default
 */
public record Study(
    StudyKind kind,
    Scenario scenario,
    List<Scenario> alternatives,
    Map<Parameter, String> options) {

  public Study {
    options = Map.copyOf(options);
    alternatives = List.copyOf(alternatives);
    for (Parameter parameter : Parameter.values()) {
      String text = options.get(parameter);
      if (text != null && !kind.parameters().contains(parameter)) {
        throw new IllegalArgumentException(
            "The " + Keywords.of(kind) + " study has no option " + parameter.key());
      }
      if (text != null) {
        parameter.check(text);
      }
    }
    kind.requireAlternatives(alternatives.size());
    if (kind == StudyKind.OPTIONS) {
      Rates.buildCosts(options.getOrDefault(Parameter.BUILD_COSTS, ""), alternatives.size());
    }
    if (kind == StudyKind.CAPACITY) {
      CapacityStudy.check(scenario, options);
    }
    for (Scenario studied : Stream.concat(Stream.of(scenario), alternatives.stream()).toList()) {
      if (studied.flights().isEmpty() && !kind.makesTraffic()) {
        throw new IllegalArgumentException(
            studied.name() + " has no flights to study. Import a schedule, or generate traffic.");
      }
    }
  }

  public static Study of(StudyKind kind, Scenario scenario, Map<Parameter, String> options) {
    return new Study(kind, scenario, List.of(), options);
  }

  /** Runs on the worker pool and blocks until done, or throws a {@link CancellationException}. */
  public StudyResult run(Progress progress) {
    return run(Methods.installed().all(), progress);
  }

  /** Picks its methods from the given solvers. */
  public StudyResult run(List<Solver> solvers, Progress progress) {
    if (kind.makesTraffic()) {
      return Study.of(kind, CapacityStudy.prepared(scenario), options)
          .run(solvers, List.of(), progress);
    }
    List<String> notices = new ArrayList<>();
    UnaryOperator<Scenario> complete =
        given -> Allocations.complete(given, made -> notices.add(made.notice() + "."), progress);
    Scenario baseline = complete.apply(scenario);
    List<Scenario> others = new ArrayList<>();
    for (Scenario other : alternatives) {
      Optional<Scenario> lent = SharedStands.lend(scenario, baseline, other, progress);
      lent.ifPresent(same -> notices.add(same.name() + " keeps the baseline's stands."));
      others.add(lent.orElseGet(() -> complete.apply(other)));
    }
    Study ready = new Study(kind, baseline, others, options);
    return ready.run(solvers, notices, progress);
  }

  private StudyResult run(List<Solver> solvers, List<String> notes, Progress progress) {
    Methods methods = new Methods(solvers);
    Workers workers = new Workers(progress);
    Answer answer = new Answer(this);
    notes.forEach(answer::note);
    return switch (kind) {
      case UNCERTAINTY -> new UncertaintyStudy(this, answer).run(methods, workers);
      case OPTIONS -> new OptionsStudy(this, answer).run(methods, workers);
      case BOTTLENECK -> new ReliefStudy(this, answer).run(methods, workers);
      case GROWTH -> new GrowthStudy(this, answer).run(methods, workers);
      case PUSHBACK -> new PushbackStudy(this, answer).run(methods, workers);
      case CLOSURES -> new ClosureStudy(this, answer).run(methods, workers);
      case CAPACITY -> new CapacityStudy(this, answer).run(methods, workers);
      case REROUTING -> new ReroutingStudy(this, answer).run(methods, workers);
    };
  }

  String text(Parameter parameter) {
    return options.getOrDefault(parameter, kind.defaultText(parameter)).strip();
  }

  double number(Parameter parameter) {
    return parameter.number(text(parameter));
  }

  List<Double> numbers(Parameter parameter) {
    return parameter.numbers(text(parameter));
  }

  /** How the days of an uncertainty study or an options study vary. */
  Variation variation() {
    return new Variation(
        seed(), number(Parameter.READY_SPREAD) * 1000, number(Parameter.PUSHBACK_SPREAD) / 100);
  }

  long seed() {
    return scenario.settings().get(Settings.SEED);
  }
}
