package org.towbar.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.PreferredDirection;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.TaxiSettings;

/**
 * The sentences of a report that name the planner's taxi procedures, as far as a plan followed
 * them.
 */
final class ProcedureAssumptions {
  private static final int MOST_NAMES = 12;

  private ProcedureAssumptions() {}

  static List<String> of(Plan plan) {
    TaxiProcedures procedures = plan.operations().procedures();
    List<String> sentences = new ArrayList<>();
    if (plan.settings().follows(Rule.PUSHBACK_PATHS) && plan.pushback() == Pushback.BLOCKING) {
      sentences.add(pushbacks(plan.layout(), procedures));
    }
    if (plan.settings().follows(Rule.STANDARD_ROUTES) && procedures.guidesRoutes()) {
      sentences.addAll(directions(plan.layout(), procedures.directions()));
      if (!procedures.routes().isEmpty()) {
        sentences.add(
            "Standard routes: %s."
                .formatted(
                    names(procedures.routes().stream().map(ProcedureAssumptions::describe))));
      }
      sentences.add(
          "A flight leaves the standard ways only to gain more than %s."
              .formatted(Figures.duration(plan.settings().ms(TaxiSettings.LEAVING_COST))));
    }
    return sentences;
  }

  private static String pushbacks(Layout layout, TaxiProcedures procedures) {
    List<String> own =
        layout.stands().stream()
            .filter(stand -> !procedures.pushbacksOf(stand.id()).isEmpty())
            .map(Node::label)
            .toList();
    return "Pushback procedures are derived from the geometry"
        + (own.isEmpty()
            ? "."
            : ", except at the stands with their own: %s.".formatted(names(own.stream())));
  }

  private static List<String> directions(Layout layout, List<PreferredDirection> directions) {
    Map<List<String>, List<String>> taxiwaysByEnds = new LinkedHashMap<>();
    for (PreferredDirection direction : directions) {
      layout
          .findEdge(direction.edgeId())
          .map(edge -> edge.name().isEmpty() ? "unnamed edges" : edge.name())
          .ifPresent(
              name ->
                  taxiwaysByEnds
                      .computeIfAbsent(direction.runwayEnds(), ends -> new ArrayList<>())
                      .add(name));
    }
    return taxiwaysByEnds.entrySet().stream()
        .map(
            group ->
                "Taxiways with a preferred direction for %s: %s."
                    .formatted(
                        group.getKey().isEmpty()
                            ? "all flights"
                            : "the flights of " + String.join(", ", group.getKey()),
                        names(group.getValue().stream())))
        .toList();
  }

  private static String describe(StandardRoute route) {
    return "%s (%s, %s)"
        .formatted(
            route.name().isEmpty() ? "unnamed" : route.name(),
            route.purpose(),
            route.standIds().isEmpty()
                ? "all stands"
                : Figures.count(route.standIds().size(), "stand"));
  }

  private static String names(Stream<String> all) {
    List<String> names = all.distinct().toList();
    return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }
}
