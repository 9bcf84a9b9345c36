package org.towbar.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Runway;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.Threshold;

/** Keeps what names a node or a runway pointing at it when it is renamed or merged. */
final class References {
  private final Layout before;
  private final Layout after;
  private final Map<String, String> mergedInto;
  private final Map<String, String> renamedEnds = new HashMap<>();
  private final Map<String, String> renamedRunways = new HashMap<>();
  private final Map<Place, Place> followed = new HashMap<>();

  References(Layout before, Layout after, Map<String, String> mergedInto) {
    this.before = before;
    this.after = after;
    this.mergedInto = mergedInto;
    before.places().runways().forEach(this::findNewNames);
  }

  private void findNewNames(Runway old) {
    Set<String> ids = old.nodes().stream().map(this::survivor).collect(Collectors.toSet());
    // One shared node may be just a crossing with another runway.
    long needed = Math.min(2, ids.size());
    List<Runway> heirs =
        after.places().runways().stream()
            .filter(now -> now.nodes().stream().filter(n -> ids.contains(n.id())).count() >= needed)
            .toList();
    if (heirs.isEmpty() || heirs.stream().anyMatch(heir -> heir.name().equals(old.name()))) {
      return;
    }
    Runway heir = heirs.get(0);
    renamedRunways.put(old.name(), heir.name());
    for (RunwayEnd end : old.ends()) {
      heir.ends().stream()
          .min(Comparator.comparingDouble(now -> unlikeness(old, end, heir, now)))
          .ifPresent(now -> renamedEnds.put(end.name(), now.name()));
    }
  }

  private static double unlikeness(Runway old, RunwayEnd end, Runway heir, RunwayEnd now) {
    return end.name().equals(now.name())
        ? -1
        : Polyline.angleBetween(bearing(old, end), bearing(heir, now));
  }

  private static double bearing(Runway runway, RunwayEnd end) {
    List<Node> nodes = runway.nodes();
    Point middle = nodes.get(0).position().towards(nodes.get(nodes.size() - 1).position(), 0.5);
    return end.threshold().bearingTo(middle);
  }

  private String survivor(Node node) {
    return mergedInto.getOrDefault(node.id(), node.id());
  }

  /** The new layout, with its entries, exits and thresholds marked for the runways' new names. */
  Layout layout() {
    if (renamedEnds.isEmpty()) {
      return after;
    }
    List<Node> nodes = after.nodes().stream().map(this::withNewEnds).toList();
    return after.withGraph(nodes, after.edges());
  }

  private Node withNewEnds(Node node) {
    Threshold mark = node.threshold();
    return node.withEntryFor(end(node.entryFor()))
        .withExitFor(end(node.exitFor()))
        .withThreshold(
            mark == null ? null : new Threshold(end(mark.end()), mark.displacedMetres()));
  }

  private String end(String name) {
    return name.isEmpty() ? name : renamedEnds.getOrDefault(RunwayEnd.normalise(name), name);
  }

  Flight follow(Flight flight) {
    Place origin = followed.computeIfAbsent(flight.origin(), this::follow);
    Place destination = followed.computeIfAbsent(flight.destination(), this::follow);
    return origin.equals(flight.origin()) && destination.equals(flight.destination())
        ? flight
        : flight.withMovement(flight.type(), origin, destination);
  }

  private Place follow(Place place) {
    if (place.kind() == Place.Kind.RUNWAY) {
      return new Place(Place.Kind.RUNWAY, end(place.reference()));
    }
    Optional<Node> meant = before.places().node(place).map(this::survivor).flatMap(after::findNode);
    if (meant.isEmpty() || meant.equals(after.places().node(place))) {
      return place;
    }
    Place byName = Place.stand(meant.get().name());
    return place.kind() == Place.Kind.STAND && meant.equals(after.places().node(byName))
        ? byName
        : Place.node(meant.get().id());
  }

  RunwayUse follow(RunwayUse use) {
    UnaryOperator<String> runwayOrEnd = name -> renamedRunways.getOrDefault(name, end(name));
    return new RunwayUse(
        use.periods().stream()
            .map(
                old ->
                    new RunwayPeriod(
                        old.fromMs(),
                        old.untilMs(),
                        ends(old.arrivals()),
                        ends(old.departures()),
                        old.departuresPerHour()))
            .toList(),
        use.corrections().stream()
            .map(
                old ->
                    new RunwayDependence(
                        runwayOrEnd.apply(old.one()), runwayOrEnd.apply(old.other()), old.kind()))
            .toList());
  }

  private List<String> ends(List<String> names) {
    return names.stream().map(this::end).toList();
  }

  /**
   * What belonged to a stand or an edge that this edit removed goes with it. What names a removed
   * runway stays, as its flights do, for the checks to point out.
   */
  TaxiProcedures follow(TaxiProcedures procedures) {
    Map<String, List<PushbackProcedure>> pushbacks = new HashMap<>();
    procedures
        .pushbacks()
        .forEach(
            (old, own) ->
                standNow(old)
                    .filter(now -> now.equals(old) || procedures.pushbacksOf(now).isEmpty())
                    .ifPresent(now -> pushbacks.put(now, own)));
    return new TaxiProcedures(
        pushbacks,
        procedures.directions().stream()
            .filter(
                one ->
                    after.findEdge(one.edgeId()).isPresent()
                        || before.findEdge(one.edgeId()).isEmpty())
            .map(
                one -> new PreferredDirection(one.edgeId(), one.forwards(), ends(one.runwayEnds())))
            .toList(),
        procedures.routes().stream().flatMap(route -> follow(route).stream()).toList());
  }

  /** A route that has lost all its stands must go, since with none it would serve every stand. */
  private Optional<StandardRoute> follow(StandardRoute route) {
    List<String> stands =
        route.standIds().stream().flatMap(id -> standNow(id).stream()).distinct().toList();
    List<String> vias =
        route.viaNodeIds().stream().flatMap(id -> nodeNow(id).stream()).distinct().toList();
    return vias.isEmpty() || stands.isEmpty() && !route.standIds().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new StandardRoute(route.name(), route.type(), end(route.runwayEnd()), stands, vias));
  }

  /** Empty if this edit removed the node. An id that already led nowhere is left as it is. */
  private Optional<String> nodeNow(String id) {
    String now = mergedInto.getOrDefault(id, id);
    return after.findNode(now).isPresent() || before.findNode(id).isEmpty()
        ? Optional.of(now)
        : Optional.empty();
  }

  private Optional<String> standNow(String id) {
    return nodeNow(id).filter(now -> isStand(after, now) || !isStand(before, id));
  }

  private static boolean isStand(Layout layout, String id) {
    return layout.findNode(id).filter(node -> node.kind() == NodeKind.STAND).isPresent();
  }
}
