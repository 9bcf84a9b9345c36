package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.design.RouteTrial;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;
import org.towbar.model.PreferredDirection;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;

/** Finds pushback procedures, preferred directions and standard routes that can have no effect. */
@Component
public final class ProcedureCheck implements Check {
  private static final String DANGLING = "procedure-dangling";

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Scenario scenario = inspection.scenario();
    TaxiProcedures procedures = scenario.operations().procedures();
    Layout layout = inspection.layout();
    List<Finding> findings = new ArrayList<>();
    missing(
            "A pushback procedure",
            "stand",
            procedures.pushbacks().keySet().stream(),
            id -> isStand(layout, id))
        .ifPresent(findings::add);
    List<PreferredDirection> directions = procedures.directions();
    missing(
            "A preferred direction",
            "edge",
            directions.stream().map(PreferredDirection::edgeId),
            id -> layout.findEdge(id).isPresent())
        .ifPresent(findings::add);
    missing(
            "A preferred direction",
            "runway",
            directions.stream().flatMap(one -> one.runwayEnds().stream()),
            end -> isEnd(layout, end))
        .ifPresent(findings::add);
    procedures.routes().forEach(route -> findings.addAll(dangling(route, layout)));
    if (Routing.of(inspection).refusal().isEmpty()) {
      RouteTrial.of(scenario).stream()
          .filter(trial -> trial.outcome() != RouteTrial.Outcome.KEPT)
          .filter(trial -> dangling(trial.route(), layout).isEmpty())
          .forEach(trial -> findings.add(notFollowed(trial, layout)));
    }
    findings.addAll(switchedOff(procedures, scenario.settings()));
    return findings;
  }

  private static List<Finding> dangling(StandardRoute route, Layout layout) {
    String who = "The standard route " + route.label();
    return Stream.of(
            missing(who, "runway", Stream.of(route.runwayEnd()), end -> isEnd(layout, end)),
            missing(who, "stand", route.standIds().stream(), id -> isStand(layout, id)),
            missing(
                who, "node", route.viaNodeIds().stream(), id -> layout.findNode(id).isPresent()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> missing(
      String who, String noun, Stream<String> names, Predicate<String> exists) {
    List<String> unknown = names.distinct().filter(exists.negate()).toList();
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                DANGLING,
                who + " names " + Wording.named(noun, unknown) + ", which the layout lacks"));
  }

  private static boolean isStand(Layout layout, String id) {
    return layout.findNode(id).filter(node -> node.kind() == NodeKind.STAND).isPresent();
  }

  private static boolean isEnd(Layout layout, String name) {
    return layout.places().runwayEnd(name).isPresent();
  }

  private static Finding notFollowed(RouteTrial trial, Layout layout) {
    StandardRoute route = trial.route();
    return Finding.warning(
            "route-not-followed", "The standard route " + route.label() + " " + trial.verdict())
        .about(layout.node(route.viaNodeIds().get(0)));
  }

  private static List<Finding> switchedOff(TaxiProcedures procedures, Settings settings) {
    List<Finding> findings = new ArrayList<>();
    if (!procedures.pushbacks().isEmpty() && !settings.follows(Rule.PUSHBACK_PATHS)) {
      findings.add(unused("Pushback procedures", Rule.PUSHBACK_PATHS));
    }
    if (procedures.guidesRoutes() && !settings.follows(Rule.STANDARD_ROUTES)) {
      findings.add(unused("Preferred directions and standard routes", Rule.STANDARD_ROUTES));
    }
    return findings;
  }

  private static Finding unused(String what, Rule rule) {
    return Finding.warning(
        "procedures-off",
        "%s have no effect while the rule \"%s\" is off".formatted(what, rule.label()));
  }
}
