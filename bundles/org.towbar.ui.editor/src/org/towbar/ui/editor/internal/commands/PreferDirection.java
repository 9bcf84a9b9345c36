package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.model.EdgeKind;
import org.towbar.model.PreferredDirection;

/**
 * Gives edges one preferred direction along them, in place of any that they had for the same
 * flights.
 *
 * @param runwayEnds those whose flights it is for, or none for all
 */
public record PreferDirection(Set<String> edgeIds, List<String> runwayEnds) implements Edit {
  @Override
  public String label() {
    return "prefer a direction";
  }

  @Override
  public void apply(LayoutDraft draft) {
    List<String> taxiways =
        edgeIds.stream().filter(id -> draft.edge(id).kind() != EdgeKind.LEAD_IN).toList();
    if (taxiways.isEmpty()) {
      throw new IllegalArgumentException(
          "Select a taxiway on the map first. A double click selects all of it.");
    }
    Map<String, Boolean> forwards = EdgeGroups.runningOneWay(draft, taxiways);
    List<PreferredDirection> directions = new ArrayList<>();
    for (PreferredDirection old : draft.procedures().get().directions()) {
      List<String> others =
          old.runwayEnds().stream().filter(end -> !runwayEnds.contains(end)).toList();
      if (!forwards.containsKey(old.edgeId())
          || old.runwayEnds().isEmpty() && !runwayEnds.isEmpty()) {
        directions.add(old);
      } else if (!others.isEmpty()) {
        directions.add(new PreferredDirection(old.edgeId(), old.forwards(), others));
      }
    }
    forwards.forEach((id, way) -> directions.add(new PreferredDirection(id, way, runwayEnds)));
    draft.procedures().change(procedures -> procedures.withDirections(directions));
  }
}
