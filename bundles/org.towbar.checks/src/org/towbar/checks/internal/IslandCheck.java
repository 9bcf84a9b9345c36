package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Severity;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;

/** Finds each piece of the network that is cut off from the main one. */
@Component
public final class IslandCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Pieces pieces = Pieces.of(inspection);
    List<Piece> ranked = new ArrayList<>(pieces.all());
    ranked.removeIf(piece -> piece.edges().isEmpty());
    ranked.sort(
        Comparator.comparing(pieces::touchesRunway)
            .thenComparingInt(piece -> piece.edges().size())
            .reversed());
    List<Finding> findings = new ArrayList<>();
    for (Piece piece : ranked.stream().skip(1).toList()) {
      boolean hasStands = !piece.stands().isEmpty();
      boolean onRunway = pieces.touchesRunway(piece);
      // A spur or a turning pad that only a runway leads to is ordinary.
      if (hasStands || !onRunway) {
        String fault =
            onRunway
                ? "touches a runway, but is not joined to the other taxiways"
                : "is not joined to the rest of the airport";
        findings.add(
            new Finding(
                hasStands && !onRunway ? Severity.ERROR : Severity.WARNING,
                "island",
                "An island of " + describe(inspection.layout(), piece) + " " + fault,
                piece.subjects(),
                piece.centre()));
      }
    }
    return findings;
  }

  private static String describe(Layout layout, Piece piece) {
    long metres = Math.round(piece.edges().stream().mapToDouble(layout::lengthMetres).sum());
    List<String> parts = new ArrayList<>();
    List<String> taxiways =
        piece.edges().stream()
            .filter(edge -> edge.kind() != EdgeKind.LEAD_IN && !edge.name().isEmpty())
            .map(Edge::name)
            .distinct()
            .toList();
    if (!taxiways.isEmpty()) {
      parts.add(Wording.named("taxiway", taxiways));
    }
    if (!piece.stands().isEmpty()) {
      parts.add(Wording.named("stand", piece.stands().stream().map(Node::label).toList()));
    }
    if (parts.isEmpty()) {
      parts.add(Wording.named("edge", piece.edges().stream().map(Edge::id).toList()));
    }
    return metres + " m (" + String.join("; ", parts) + ")";
  }
}
