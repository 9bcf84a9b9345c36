package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.ui.workspace.Selection;

/**
 * Deletes nodes with their edges, and edges with any junctions that they leave bare. A node in the
 * middle of a taxiway goes without cutting the taxiway.
 *
 * @param flightIds flights to delete as well
 */
public record DeleteElements(Selection doomed, Set<String> flightIds) implements Edit {
  @Override
  public String label() {
    return "delete";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Set<String> touched = new LinkedHashSet<>();
    for (String id : doomed.edges()) {
      touched.addAll(List.of(draft.edge(id).from(), draft.edge(id).to()));
      draft.removeEdge(id);
    }
    for (String id : doomed.nodes()) {
      Node node = draft.node(id);
      boolean midway =
          node.kind() != NodeKind.STAND
              && draft.original().edgesAt(id).size() == 2
              && draft.edgesAt(id).size() == 2;
      if (midway && draft.junctions().dissolve(id).isPresent()) {
        continue;
      }
      if (midway && node.kind() == NodeKind.HOLDING_POINT) {
        draft.put(node.withKind(NodeKind.JUNCTION).withName(""));
      } else {
        draft.edgesAt(id).forEach(edge -> touched.add(edge.otherEnd(id)));
        draft.removeNode(id);
      }
    }
    touched.forEach(draft.junctions()::tidy);
    draft.dropFlights(flightIds);
    draft.select(List.of(), List.of());
  }

  /** The flights that would lose a stand or a runway, by the place that they would lose. */
  public Map<String, List<Flight>> flightsLeftOut(Scenario scenario) {
    Scenario after = draftOn(scenario).toScenario();
    Map<String, Flight> old = new HashMap<>();
    scenario.flights().forEach(flight -> old.put(flight.id(), flight));
    Places before = scenario.layout().places();
    Map<String, List<Flight>> left = new TreeMap<>();
    for (Flight flight : after.flights()) {
      Flight was = old.getOrDefault(flight.id(), flight);
      for (Function<Flight, Place> end :
          List.<Function<Flight, Place>>of(Flight::origin, Flight::destination)) {
        Place place = end.apply(was);
        if (after.layout().places().fault(end.apply(flight)).isPresent()
            && before.fault(place).isEmpty()) {
          left.computeIfAbsent(describe(before, place), key -> new ArrayList<>()).add(flight);
        }
      }
    }
    return left;
  }

  private static String describe(Places places, Place place) {
    NodeKind kind = places.node(place).map(Node::kind).orElse(NodeKind.RUNWAY);
    return Keywords.of(kind).replace('-', ' ') + " " + places.label(place);
  }
}
