package org.towbar.study.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towbar.drawing.chart.Chart;
import org.towbar.model.Figures;
import org.towbar.model.Scenario;

/**
 * What a study found.
 *
 * @param kind the study's keyword, as {@code title} is its name for people
 * @param scenario what was studied, with the settings that were followed
 * @param parameters the study's own options, by key
 * @param conclusions the answer, in sentences
 * @param notes what limits the answer, such as flights that have no route
 * @param allRouted whether every flight of the scenario, as it stands, has a route
 */
public record StudyResult(
    String kind,
    String title,
    Scenario scenario,
    Map<String, String> parameters,
    List<String> conclusions,
    List<String> notes,
    boolean allRouted,
    List<Figure> figures,
    StudyTable sheet,
    List<Chart> charts,
    Exhibits exhibits) {

  /** A headline figure. Its key names it in JSON. */
  public record Figure(String key, String label, double value, String unit) {
    /** As in {@code 6,455 s}. */
    public String text() {
      return (Figures.tenths(value) + " " + unit).strip();
    }
  }

  public double figure(String key) {
    return figures.stream().filter(f -> f.key().equals(key)).findFirst().orElseThrow().value();
  }

  /** The options on one line, as in {@code replications 200; seed 1}. */
  public String describeParameters() {
    return parameters.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining("; "));
  }
}
