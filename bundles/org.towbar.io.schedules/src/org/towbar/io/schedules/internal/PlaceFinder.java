package org.towbar.io.schedules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;

/** Turns a schedule's names into places. One that the layout lacks is kept, with a warning. */
final class PlaceFinder {
  private static final Pattern STAND_PREFIX = Pattern.compile("(?i)^(stand|gate|bay|position) ");

  private final Layout layout;
  private final Places places;
  private final Map<String, Place> stands = new HashMap<>();
  private final Map<String, Place> runways = new HashMap<>();

  PlaceFinder(Layout layout) {
    this.layout = layout;
    places = layout.places();
  }

  Place stand(String cell) {
    return stands.computeIfAbsent(cell, this::findStand);
  }

  Place runway(String cell) {
    return runways.computeIfAbsent(cell, this::findRunway);
  }

  /** The runway end to assume when none is given: empty unless the layout has just one. */
  String onlyRunway() {
    return places.runwayEnds().size() == 1 ? places.runwayEnds().get(0).name() : "";
  }

  Optional<String> fault(Place place) {
    return places.fault(place);
  }

  private Place findStand(String cell) {
    String bare = Cells.withoutPointZero(STAND_PREFIX.matcher(cell).replaceFirst(""));
    String name = places.stands(cell).isEmpty() && !places.stands(bare).isEmpty() ? bare : cell;
    List<Node> found = places.stands(name);
    // The layout's own spelling is kept, unless the name is shared and only the id tells them
    // apart.
    boolean byName = found.size() == 1 && places.stands(found.get(0).name()).equals(found);
    return Place.stand(byName ? found.get(0).name() : name);
  }

  /** Naming a node on a runway, and not the runway, overrides the choice of entry or exit. */
  private Place findRunway(String cell) {
    Place end = Place.runway(Cells.withoutPointZero(cell));
    if (places.fault(end).isEmpty() || end.reference().matches("\\d\\d[LRC]?")) {
      return end;
    }
    List<Node> named =
        layout.nodes().stream()
            .filter(node -> node.id().equals(cell) || node.name().equalsIgnoreCase(cell))
            .filter(node -> !places.runwaysAt(node.id()).isEmpty())
            .toList();
    return named.size() == 1 ? Place.node(named.get(0).id()) : end;
  }
}
