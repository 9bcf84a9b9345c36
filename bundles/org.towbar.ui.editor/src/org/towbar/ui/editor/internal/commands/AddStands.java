package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/**
 * Adds stands with their lead-ins.
 *
 * @param firstName the name to count on from; names that are taken are skipped
 */
public record AddStands(List<Site> sites, String firstName) implements Edit {
  /** Where a stand goes, and where its lead-in leaves the taxiway, if there is one near. */
  public record Site(Point position, Optional<Anchor> taxiway) {}

  public AddStands {
    sites = List.copyOf(sites);
  }

  @Override
  public String label() {
    return sites.size() == 1 ? "add stand" : "add " + Figures.count(sites.size(), "stand");
  }

  @Override
  public void apply(LayoutDraft draft) {
    List<Node> stands = new ArrayList<>();
    String name = firstName;
    for (Site site : sites) {
      name = NewNames.freeStand(draft, name);
      Node stand = draft.addNode(NodeKind.STAND, name, site.position());
      site.taxiway()
          .ifPresent(at -> draft.addEdge(draft.junctions().at(at), stand, EdgeKind.LEAD_IN));
      stands.add(stand);
    }
    draft.select(stands, List.of());
  }
}
