package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;

/** Finds closures of edges and stands that happen once, on a day with no flights. */
@Component(service = Check.class)
public final class ClosureDayCheck implements Check {
  private record Closed(String name, Subject subject, Point position) {}

  @Override
  public List<Finding> inspect(Inspection inspection) {
    Scenario scenario = inspection.scenario();
    if (scenario.flights().isEmpty()) {
      return List.of();
    }
    TrafficDays days = TrafficDays.of(inspection);
    List<Finding> findings = new ArrayList<>();
    closures(scenario)
        .forEach(
            (span, closed) -> {
              if (!span.daily() && !days.meet(span)) {
                findings.add(finding(span, closed));
              }
            });
    return findings;
  }

  private static Map<TimeSpan, List<Closed>> closures(Scenario scenario) {
    Layout layout = scenario.layout();
    Map<TimeSpan, List<Closed>> closures = new LinkedHashMap<>();
    for (Edge edge : layout.edges()) {
      for (TimeSpan span : edge.closures()) {
        Point middle = layout.line(edge).pointAt(layout.line(edge).lengthMetres() / 2);
        closures
            .computeIfAbsent(span, key -> new ArrayList<>())
            .add(new Closed(Wording.way(edge), Subject.of(edge), middle));
      }
    }
    for (Node stand : layout.stands()) {
      for (TimeSpan span : scenario.operations().standRules().of(stand.id()).closures()) {
        closures
            .computeIfAbsent(span, key -> new ArrayList<>())
            .add(new Closed("stand " + stand.label(), Subject.of(stand), stand.position()));
      }
    }
    return closures;
  }

  private static Finding finding(TimeSpan span, List<Closed> closed) {
    String message =
        "The closure of %s from %s happens once, on a day with no flights. %s"
            .formatted(
                Wording.list(closed.stream().map(Closed::name).distinct().toList()),
                Wording.span(span),
                Clock.hasDate(span.fromMs()) || span.untilMs() - span.fromMs() >= Clock.DAY_MS
                    ? "Check its date"
                    : "Give it a date, or type it as %s-%s for every day"
                        .formatted(
                            Clock.hourAndMinute(span.fromMs()),
                            Clock.hourAndMinute(span.untilMs())));
    return Finding.warning("closure-off-traffic", message)
        .about(closed.stream().map(Closed::subject).distinct().toList())
        .at(closed.get(0).position());
  }
}
