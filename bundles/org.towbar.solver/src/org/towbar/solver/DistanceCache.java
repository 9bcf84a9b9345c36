package org.towbar.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.towbar.model.Network;
import org.towbar.model.WingspanCode;

/** Keeps the distance tables of a network, up to a fixed amount of memory. Thread-safe. */
final class DistanceCache {
  private static final long MOST_ENTRIES = 32_000_000;

  private final List<BitSet> barredByCode = new ArrayList<>();

  /**
   * For each wingspan code, the smallest that is barred from the same links and shares its tables.
   */
  private final int[] sameAs = new int[WingspanCode.values().length];

  private final Map<Key, Distances> tables = new ConcurrentHashMap<>();

  /** The graph and the costs are compared by identity. */
  private record Key(Graph graph, Target target, int code, RouteCosts costs) {}

  DistanceCache(Network network, boolean limitWingspan) {
    for (WingspanCode code : WingspanCode.values()) {
      BitSet barred = new BitSet();
      for (int link = 0; limitWingspan && link < network.links().size(); link++) {
        barred.set(link, !network.link(link).admits(code));
      }
      barredByCode.add(barred);
      sameAs[code.ordinal()] = barredByCode.indexOf(barred);
    }
  }

  Distances to(Graph graph, Target target, WingspanCode aircraft, RouteCosts costs) {
    int code = sameAs[aircraft.ordinal()];
    Key key = new Key(graph, target, code, costs);
    Distances table = tables.get(key);
    if (table == null) {
      table = new Distances(graph, target, barredByCode.get(code), costs);
      if ((long) tables.size() * table.tableSize() > MOST_ENTRIES) {
        tables.clear();
      }
      tables.put(key, table);
    }
    return table;
  }
}
