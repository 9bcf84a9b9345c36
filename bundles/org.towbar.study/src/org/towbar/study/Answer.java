package org.towbar.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.drawing.chart.Chart;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.Unrouted;
import org.towbar.study.result.Exhibits;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Collects what a study has to say. Only the thread that runs the study uses it. */
final class Answer {
  private final Study study;
  private final List<String> conclusions = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<StudyResult.Figure> figures = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private boolean unrouted;
  private Exhibits exhibits = Exhibits.NONE;

  Answer(Study study) {
    this.study = study;
  }

  /** Fills each {@code %s}, writing numbers for people. */
  void conclude(String pattern, Object... values) {
    Object[] texts =
        Arrays.stream(values)
            .map(value -> value instanceof Number n ? Figures.tenths(n.doubleValue()) : value)
            .toArray();
    conclusions.add(pattern.formatted(texts));
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** Passes on what the planner must know of a plan that the study builds on. */
  void noteLimitsOf(Plan plan) {
    if (!plan.unrouted().isEmpty()) {
      Unrouted first = plan.unrouted().get(0);
      note(
          "%s has %s with no route, left out here. Flight %s: %s."
              .formatted(
                  plan.name(),
                  Figures.count(plan.unrouted().size(), "flight"),
                  first.id(),
                  first.reason()));
    }
    plan.warnings().stream()
        .filter(warning -> warning.flightId().isEmpty())
        .forEach(warning -> note(warning.message() + "."));
    unrouted |= !plan.unrouted().isEmpty();
  }

  void figure(String key, String label, double value, String unit) {
    figures.add(new StudyResult.Figure(key, label, value, unit));
  }

  void chart(Chart chart) {
    charts.add(chart);
  }

  void exhibit(Exhibits value) {
    exhibits = value;
  }

  StudyResult with(StudyTable sheet) {
    StudyKind kind = study.kind();
    Settings settings = study.scenario().settings();
    Map<String, String> parameters = new LinkedHashMap<>();
    if (kind.usesScenarioVariant()) {
      parameters.put("method", settings.text(Settings.METHOD));
    }
    if (!kind.parameters().contains(Parameter.METHODS)) {
      parameters.put("pushback", settings.text(Settings.PUSHBACK));
    }
    parameters.put("rules", settings.text(Settings.RULES));
    kind.parameters().forEach(parameter -> parameters.put(parameter.key(), study.text(parameter)));
    if (kind.isRandom()) {
      parameters.put("seed", settings.text(Settings.SEED));
    }
    if (!study.alternatives().isEmpty()) {
      parameters.put(
          "against",
          study.alternatives().stream().map(Scenario::name).collect(Collectors.joining(", ")));
    }
    return new StudyResult(
        Keywords.of(kind),
        kind.title() + " study",
        study.scenario(),
        Collections.unmodifiableMap(parameters),
        List.copyOf(conclusions),
        List.copyOf(notes),
        !unrouted,
        List.copyOf(figures),
        sheet,
        List.copyOf(charts),
        exhibits);
  }
}
