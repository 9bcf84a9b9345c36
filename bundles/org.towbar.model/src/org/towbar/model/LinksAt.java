package org.towbar.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The links that meet at each vertex of a network, whichever way they lead. Immutable. */
public final class LinksAt {

  private final List<List<Integer>> links = new ArrayList<>();

  public LinksAt(Network network) {
    network.vertices().forEach(vertex -> links.add(new ArrayList<>(3)));
    for (int link = 0; link < network.links().size(); link++) {
      links.get(network.link(link).from()).add(link);
      links.get(network.link(link).to()).add(link);
    }
  }

  public List<Integer> of(int vertex) {
    return Collections.unmodifiableList(links.get(vertex));
  }
}
