package org.towbar.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Threshold;

/** Keeps what names a stand or a runway pointing at it when it is renamed or merged. */
final class References {
  private final Layout before;
  private final Layout after;
  private final Map<String, String> mergedInto;
  private final Map<String, String> renamedEnds = new HashMap<>();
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
}
