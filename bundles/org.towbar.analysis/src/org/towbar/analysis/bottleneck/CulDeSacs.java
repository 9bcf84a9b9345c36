package org.towbar.analysis.bottleneck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Vertex;

/**
 * Finds the parts of a network that have two or more stands and a single way to the runways.
 *
 * <p>It grows a tree from the runways. Every link outside the tree closes a loop, and a link of the
 * tree that lies on no loop is the only way to all that hangs from it.
 */
final class CulDeSacs {
  private static final int NONE = -1;

  private final Network network;
  private final LinksAt linksAt;
  private final int[] treeLink;
  private final int[] depth;
  private final BitSet onLoop = new BitSet();
  private final int[] mouth;
  private final Map<Integer, Set<String>> standsByMouth = new HashMap<>();

  CulDeSacs(Network network, LinksAt linksAt) {
    this.network = network;
    this.linksAt = linksAt;
    treeLink = filled();
    depth = filled();
    mouth = filled();
    List<Integer> reached = growTree();
    for (int link = 0; link < network.links().size(); link++) {
      markLoop(link);
    }
    for (int vertex : reached) {
      if (depth[vertex] > 0) {
        int above = mouth[parent(vertex)];
        mouth[vertex] = above != NONE || onLoop.get(treeLink[vertex]) ? above : treeLink[vertex];
        noteStandsAt(vertex);
      }
    }
  }

  private int[] filled() {
    int[] values = new int[network.vertices().size()];
    Arrays.fill(values, NONE);
    return values;
  }

  /** Stands are left out, since no route passes through one. */
  private List<Integer> growTree() {
    List<Integer> reached = new ArrayList<>();
    for (int vertex = 0; vertex < depth.length; vertex++) {
      if (!network.vertex(vertex).runways().isEmpty()) {
        depth[vertex] = 0;
        reached.add(vertex);
      }
    }
    for (int next = 0; next < reached.size(); next++) {
      int vertex = reached.get(next);
      for (int link : linksAt.of(vertex)) {
        int other = network.link(link).otherEnd(vertex);
        if (depth[other] == NONE && !network.isLeadIn(link)) {
          depth[other] = depth[vertex] + 1;
          treeLink[other] = link;
          reached.add(other);
        }
      }
    }
    return reached;
  }

  private int parent(int vertex) {
    return network.link(treeLink[vertex]).otherEnd(vertex);
  }

  private void markLoop(int link) {
    int one = network.link(link).from();
    int other = network.link(link).to();
    if (depth[one] == NONE
        || depth[other] == NONE
        || treeLink[one] == link
        || treeLink[other] == link) {
      return;
    }
    while (one != other && depth[one] + depth[other] > 0) {
      int deeper = depth[one] >= depth[other] ? one : other;
      other = deeper == one ? other : one;
      onLoop.set(treeLink[deeper]);
      one = parent(deeper);
    }
  }

  private void noteStandsAt(int vertex) {
    for (int link : linksAt.of(vertex)) {
      Vertex end = network.vertex(network.link(link).otherEnd(vertex));
      if (mouth[vertex] != NONE && end.kind() == NodeKind.STAND) {
        standsByMouth.computeIfAbsent(mouth[vertex], key -> new HashSet<>()).add(end.label());
      }
    }
  }

  /** Such as {@code the cul-de-sac of stands A1 to A6}; empty if the link lies in none. */
  Optional<String> nameAt(int link) {
    int entrance = Math.max(mouth[network.link(link).from()], mouth[network.link(link).to()]);
    Set<String> stands = standsByMouth.getOrDefault(entrance, Set.of());
    if (stands.size() < 2) {
      return Optional.empty();
    }
    Comparator<String> order =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return Optional.of(
        "the cul-de-sac of stands "
            + Collections.min(stands, order)
            + (stands.size() == 2 ? " and " : " to ")
            + Collections.max(stands, order));
  }
}
