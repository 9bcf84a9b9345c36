package org.towbar.ui.workspace;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Ids of flights, nodes and edges, each in the order in which they were picked. */
public record Selection(Set<String> flights, Set<String> nodes, Set<String> edges) {
  public static final Selection NONE = new Selection(Set.of(), Set.of(), Set.of());

  public Selection {
    flights = Collections.unmodifiableSet(new LinkedHashSet<>(flights));
    nodes = Collections.unmodifiableSet(new LinkedHashSet<>(nodes));
    edges = Collections.unmodifiableSet(new LinkedHashSet<>(edges));
  }

  public static Selection ofFlights(Collection<String> ids) {
    return new Selection(new LinkedHashSet<>(ids), Set.of(), Set.of());
  }

  public static Selection ofLayout(Collection<String> nodeIds, Collection<String> edgeIds) {
    return new Selection(Set.of(), new LinkedHashSet<>(nodeIds), new LinkedHashSet<>(edgeIds));
  }

  public Optional<String> firstFlight() {
    return flights.stream().findFirst();
  }

  public boolean isEmpty() {
    return flights.isEmpty() && nodes.isEmpty() && edges.isEmpty();
  }
}
