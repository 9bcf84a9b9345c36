package org.towbar.ui.editor.internal.actions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.ui.editor.internal.commands.DeleteElements;
import org.towbar.ui.editor.internal.commands.EditCommand;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Selection;

/** Deletes nodes and edges, asking first if flights use them. */
public final class Deletion {
  private static final int MOST_NAMED = 6;

  private Deletion() {}

  /** Tells whether the planner went ahead. */
  public static boolean run(OpenScenario open, Selection selection) {
    Selection doomed = Element.toSelection(Element.in(selection, open.scenario().layout()));
    if (doomed.isEmpty()) {
      return false;
    }
    DeleteElements edit = new DeleteElements(doomed, Set.of());
    Map<String, List<Flight>> leftOut = edit.flightsLeftOut(open.scenario());
    if (!leftOut.isEmpty()) {
      int answer =
          Dialogs.choose(
              "Delete", warning(leftOut), "Delete, Keep Flights", "Delete Flights Too", "Cancel");
      if (answer == 1) {
        edit = new DeleteElements(doomed, ids(leftOut));
      } else if (answer != 0) {
        return false;
      }
    }
    open.commandStack().execute(EditCommand.of(open, edit));
    return true;
  }

  private static Set<String> ids(Map<String, List<Flight>> flights) {
    return flights.values().stream()
        .flatMap(List::stream)
        .map(Flight::id)
        .collect(Collectors.toSet());
  }

  private static String warning(Map<String, List<Flight>> leftOut) {
    int flights = ids(leftOut).size();
    String places = leftOut.keySet().stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    String more =
        leftOut.size() > MOST_NAMED ? " and " + (leftOut.size() - MOST_NAMED) + " more" : "";
    return "%s %s %s%s.\n\nFlights that are kept have no route until they are given another place."
        .formatted(Figures.count(flights, "flight"), flights == 1 ? "uses" : "use", places, more);
  }
}
