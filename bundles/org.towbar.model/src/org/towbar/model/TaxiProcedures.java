package org.towbar.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How aircraft are meant to move on the ground. An id that the layout lacks is passed over.
 *
 * @param pushbacks by the stand's id; a stand that has none here gets them from the geometry
 * @param routes a flight follows the first that serves it
 */
public record TaxiProcedures(
    Map<String, List<PushbackProcedure>> pushbacks,
    List<PreferredDirection> directions,
    List<StandardRoute> routes) {

  public static final TaxiProcedures NONE = new TaxiProcedures(Map.of(), List.of(), List.of());

  public TaxiProcedures {
    Map<String, List<PushbackProcedure>> sorted = new TreeMap<>();
    pushbacks.forEach(
        (stand, own) -> {
          if (!own.isEmpty()) {
            sorted.put(stand, List.copyOf(own));
          }
        });
    pushbacks = Collections.unmodifiableMap(sorted);
    directions = List.copyOf(directions);
    routes = List.copyOf(routes);
  }

  /** Whether it has any preferred direction or standard route. */
  public boolean guidesRoutes() {
    return !directions.isEmpty() || !routes.isEmpty();
  }

  public List<PushbackProcedure> pushbacksOf(String standId) {
    return pushbacks.getOrDefault(standId, List.of());
  }

  /**
   * By edge id, whether the flights of a runway end should go from its first node to its second. A
   * direction that names the end overrules one that holds for all.
   */
  public Map<String, Boolean> forwardsFor(String runwayEnd) {
    Map<String, Boolean> forwards = new HashMap<>();
    for (PreferredDirection direction : directions) {
      if (direction.runwayEnds().isEmpty()) {
        forwards.putIfAbsent(direction.edgeId(), direction.forwards());
      } else if (direction.holdsFor(runwayEnd)) {
        forwards.put(direction.edgeId(), direction.forwards());
      }
    }
    return forwards;
  }

  /** With no procedures, the stand goes back to those of the geometry. */
  public TaxiProcedures withPushbacks(String standId, List<PushbackProcedure> procedures) {
    Map<String, List<PushbackProcedure>> changed = new HashMap<>(pushbacks);
    changed.put(standId, procedures);
    return new TaxiProcedures(changed, directions, routes);
  }

  public TaxiProcedures withDirections(List<PreferredDirection> value) {
    return new TaxiProcedures(pushbacks, value, routes);
  }

  public TaxiProcedures withRoutes(List<StandardRoute> value) {
    return new TaxiProcedures(pushbacks, directions, value);
  }
}
