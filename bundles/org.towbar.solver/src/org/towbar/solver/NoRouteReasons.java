package org.towbar.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.solver.runway.RunwayClosures;

/** Says why a flight has no route, by finding the one restriction without which it would. */
final class NoRouteReasons {
  private final Airfield airfield;
  private final Layout layout;
  private final TaskFinder finder;
  private final Map<Relaxation, TaskFinder> relaxed = new HashMap<>();

  /** In the order in which they are tried. Those of the layout also drop the rules. */
  private enum Relaxation {
    CLOSED_RUNWAY("the runway is closed"),
    WINGSPAN("the rule \"Wingspan limits\" bars a code %s aircraft from every way"),
    TURNS("the rule \"Turn limit\" forbids a turn on every way"),
    BOTH_RULES("the rules \"Wingspan limits\" (code %s) and \"Turn limit\" together bar every way"),
    PUSHBACKS("none of the stand's pushback procedures leads there"),
    RUNWAY_MODEL(
        "it can reach no entry that leaves enough runway, or no exit; mark the runway taxiable to let it backtrack"),
    CLOSED("every way uses a closed edge"),
    ONE_WAY("every way runs against a one-way edge"),
    RUNWAYS("every way runs along a runway that is not marked taxiable");

    private final String reason;

    Relaxation(String reason) {
      this.reason = reason;
    }
  }

  NoRouteReasons(Airfield airfield) {
    this.airfield = airfield;
    layout = airfield.layout();
    finder = new TaskFinder(airfield);
  }

  String of(Flight flight) {
    Places places = layout.places();
    RunwayClosures closures = RunwayClosures.of(layout, airfield.settings());
    if (flight.needsRunway()
        && !places.runways().isEmpty()
        && places.runways().stream().allMatch(runway -> closures.isNeverOpen(runway.name()))) {
      return "Every runway is closed";
    }
    Optional<String> unknown =
        places.fault(flight.origin()).or(() -> places.fault(flight.destination()));
    if (unknown.isPresent()) {
      return unknown.get();
    }
    List<Node> origins = finder.origins(flight);
    if (origins.size() == 1 && origins.equals(finder.destinations(flight))) {
      return "It starts and ends at " + name(flight.origin());
    }
    String noRoute =
        "No route from " + name(flight.origin()) + " to " + name(flight.destination()) + ": ";
    for (Relaxation relaxation : Relaxation.values()) {
      if (relaxed
          .computeIfAbsent(relaxation, key -> new TaskFinder(relax(key)))
          .find(flight)
          .isPresent()) {
        return noRoute + relaxation.reason.formatted(flight.aircraftType().wingspanCode());
      }
    }
    return loose(flight.origin(), origins)
        .or(() -> loose(flight.destination(), finder.destinations(flight)))
        .orElse(noRoute + "no open taxiways join them");
  }

  private Optional<String> loose(Place place, List<Node> nodes) {
    String name = name(place);
    String subject = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    if (nodes.stream().allMatch(node -> layout.edgesAt(node.id()).isEmpty())) {
      return Optional.of(subject + " is not joined to a taxiway");
    }
    return nodes.stream().allMatch(node -> airfield.vertexOf(node.id()).isEmpty())
        ? Optional.of(subject + " lies inside a stand's lead-in")
        : Optional.empty();
  }

  private String name(Place place) {
    NodeKind kind = layout.places().node(place).map(Node::kind).orElse(NodeKind.RUNWAY);
    String noun = kind == NodeKind.STAND ? "stand " : kind == NodeKind.RUNWAY ? "runway " : "node ";
    return noun + layout.places().label(place);
  }

  private Airfield relax(Relaxation relaxation) {
    return switch (relaxation) {
      case CLOSED_RUNWAY -> airfield.withSettings(without(Rule.RUNWAY_CLOSURES));
      case WINGSPAN -> airfield.withSettings(without(Rule.WINGSPAN));
      case TURNS -> airfield.withSettings(without(Rule.TURN_LIMIT));
      case BOTH_RULES -> airfield.withSettings(without(Rule.WINGSPAN, Rule.TURN_LIMIT));
      case PUSHBACKS -> airfield.withSettings(without(Rule.PUSHBACK_PATHS));
      case RUNWAY_MODEL -> airfield.withSettings(without(Rule.RUNWAY_MODEL));
      case CLOSED -> withEdges(edge -> edge.closed(false));
      case ONE_WAY -> withEdges(edge -> edge.oneWay(false));
      case RUNWAYS -> withEdges(edge -> edge.taxiable(true));
    };
  }

  private Settings without(Rule... rules) {
    Settings settings = airfield.settings();
    for (Rule rule : rules) {
      settings = settings.with(rule.setting(), Rule.Switch.OFF);
    }
    return settings;
  }

  private Airfield withEdges(UnaryOperator<Edge.Builder> change) {
    List<Edge> edges =
        layout.edges().stream().map(edge -> change.apply(edge.toBuilder()).build()).toList();
    return Airfield.of(layout.withGraph(layout.nodes(), edges), without(Rule.values()));
  }
}
