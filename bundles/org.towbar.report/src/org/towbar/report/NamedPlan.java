package org.towbar.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.model.Plan;

/**
 * The baseline or an option, as a report or a replay calls it.
 *
 * @param label such as "Baseline" or "Option A"
 * @param name tells it from the others; its scenario's name if that does
 */
public record NamedPlan(String label, String name, Analysis analysis) {
  /** A plan that stands alone. */
  public static NamedPlan of(Analysis analysis) {
    return new NamedPlan("Baseline", analysis.plan().name(), analysis);
  }

  /**
   * Labels the first plan as the baseline, and the others as options.
   *
   * @param otherNames one for each, such as its file's, used if two scenarios have the same name
   */
  public static List<NamedPlan> of(List<Analysis> plans, List<String> otherNames) {
    boolean distinct =
        plans.stream().map(each -> each.plan().name()).distinct().count() == plans.size();
    return IntStream.range(0, plans.size())
        .mapToObj(
            i ->
                new NamedPlan(
                    label(i),
                    distinct ? plans.get(i).plan().name() : otherNames.get(i),
                    plans.get(i)))
        .toList();
  }

  /** "Baseline" for the first of a study's scenarios, then "Option A" and so on. */
  public static String label(int index) {
    return index == 0
        ? "Baseline"
        : "Option "
            + (index <= 26 ? String.valueOf((char) ('A' + index - 1)) : String.valueOf(index));
  }

  /** The credits of all their data, each once. */
  public static String credits(List<NamedPlan> plans) {
    return plans.stream()
        .map(each -> each.plan().credit())
        .filter(credit -> !credit.isEmpty())
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  public Plan plan() {
    return analysis.plan();
  }

  /** Such as "Option A (New rapid exit)". */
  public String title() {
    return name.isBlank() ? label : label + " (" + name + ")";
  }
}
