package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.Edge;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.RunwayEnd;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;

/**
 * The taxi procedures of a {@link LayoutDraft}. As edges are turned, split and joined, it keeps
 * each procedure meaning the same on the ground. {@link References} deals with what is renamed or
 * gone.
 */
final class ProcedureDraft {
  private TaxiProcedures procedures;

  ProcedureDraft(TaxiProcedures procedures) {
    this.procedures = procedures;
  }

  TaxiProcedures get() {
    return procedures;
  }

  void change(UnaryOperator<TaxiProcedures> change) {
    procedures = change.apply(procedures);
  }

  boolean namesNode(String id) {
    return procedures.pushbacks().containsKey(id)
        || procedures.routes().stream()
            .anyMatch(route -> route.viaNodeIds().contains(id) || route.standIds().contains(id));
  }

  List<PreferredDirection> directionsOf(String edgeId) {
    return procedures.directions().stream().filter(one -> one.edgeId().equals(edgeId)).toList();
  }

  void turn(String edgeId) {
    procedures =
        procedures.withDirections(
            procedures.directions().stream()
                .map(one -> one.edgeId().equals(edgeId) ? one.reversed() : one)
                .toList());
  }

  /** Gives an edge the directions of another that is drawn the same way. */
  void copyDirections(List<PreferredDirection> directions, String toEdgeId) {
    procedures =
        procedures.withDirections(
            Stream.concat(
                    procedures.directions().stream(),
                    directions.stream().map(one -> one.withEdgeId(toEdgeId)))
                .toList());
  }

  /** Whether two edges that meet have the same preferred directions on the ground. */
  boolean agree(Edge one, Edge other, boolean drawnTheSameWay) {
    Set<PreferredDirection> carriedOver =
        directionsOf(other.id()).stream()
            .map(direction -> drawnTheSameWay ? direction : direction.reversed())
            .map(direction -> direction.withEdgeId(one.id()))
            .collect(Collectors.toSet());
    return carriedOver.equals(Set.copyOf(directionsOf(one.id())));
  }

  /** A route that passed a node in the middle of an edge now passes both ends of that edge. */
  void bypass(String nodeId, Node one, Node other, Layout layout) {
    List<StandardRoute> routes = new ArrayList<>();
    for (StandardRoute route : procedures.routes()) {
      List<String> vias = new ArrayList<>(route.viaNodeIds());
      for (int at = vias.indexOf(nodeId); at >= 0; at = vias.indexOf(nodeId)) {
        boolean oneFirst =
            lead(one, other, stopAt(route, vias, at - 1, layout))
                >= lead(one, other, stopAt(route, vias, at + 1, layout));
        vias.set(at, (oneFirst ? other : one).id());
        vias.add(at, (oneFirst ? one : other).id());
      }
      routes.add(route.withViaNodeIds(vias));
    }
    procedures = procedures.withRoutes(routes);
  }

  /** How much nearer to a place one node is than the other. */
  private static double lead(Node one, Node other, Optional<Point> place) {
    return place
        .map(at -> at.distanceTo(other.position()) - at.distanceTo(one.position()))
        .orElse(0.0);
  }

  /** Where a route is at one of its nodes, or at the stand or runway beyond the first or last. */
  private static Optional<Point> stopAt(
      StandardRoute route, List<String> vias, int index, Layout layout) {
    if (index >= 0 && index < vias.size()) {
      return layout.findNode(vias.get(index)).map(Node::position);
    }
    return index < 0 == (route.type() == FlightType.ARRIVAL)
        ? layout.places().runwayEnd(route.runwayEnd()).map(RunwayEnd::threshold)
        : route.standIds().stream().findFirst().flatMap(layout::findNode).map(Node::position);
  }

  /** Moves the stop points of pushbacks. */
  void moveStops(UnaryOperator<Point> move) {
    for (String standId : procedures.pushbacks().keySet()) {
      procedures = procedures.withPushbacks(standId, moved(procedures.pushbacksOf(standId), move));
    }
  }

  static List<PushbackProcedure> moved(
      List<PushbackProcedure> pushbacks, UnaryOperator<Point> move) {
    List<PushbackProcedure> moved = new ArrayList<>();
    for (PushbackProcedure pushback : pushbacks) {
      Point stop = pushback.stop();
      moved.add(stop == null ? pushback : pushback.withStop(move.apply(stop)));
    }
    return moved;
  }
}
