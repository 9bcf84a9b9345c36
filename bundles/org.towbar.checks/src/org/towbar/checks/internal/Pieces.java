package org.towbar.checks.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.towbar.checks.Inspection;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Runway;

/** The whole taxi network, in the pieces that it falls into. */
final class Pieces {
  private final List<Piece> all;
  private final Map<String, Piece> byNode = new HashMap<>();
  private final Set<Piece> onRunway = Collections.newSetFromMap(new IdentityHashMap<>());

  private Pieces(Layout layout) {
    all = Piece.among(layout, node -> true);
    all.forEach(piece -> piece.nodes().forEach(node -> byNode.put(node.id(), piece)));
    for (Runway runway : layout.places().runways()) {
      runway.nodes().forEach(node -> onRunway.add(holding(node)));
    }
  }

  static Pieces of(Inspection inspection) {
    return inspection.shared(Pieces.class, () -> new Pieces(inspection.layout()));
  }

  List<Piece> all() {
    return all;
  }

  Piece holding(Node node) {
    return Objects.requireNonNull(byNode.get(node.id()));
  }

  boolean touchesRunway(Piece piece) {
    return onRunway.contains(piece);
  }
}
