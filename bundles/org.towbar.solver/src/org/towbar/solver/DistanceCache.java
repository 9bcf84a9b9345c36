package org.towbar.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.towbar.model.Network;
import org.towbar.model.WingspanCode;

/** Keeps the distance tables of a graph, up to a fixed amount of memory. Thread-safe. */
final class DistanceCache {
  private static final long MOST_ENTRIES = 32_000_000;

  private final Graph graph;
  private final List<BitSet> barredByCode = new ArrayList<>();

  /**
   * For each wingspan code, the smallest that is barred from the same links and shares its tables.
   */
  private final int[] sameAs = new int[WingspanCode.values().length];

  private final Map<Integer, Distances> tables = new ConcurrentHashMap<>();

  DistanceCache(Network network, Graph graph, boolean limitWingspan) {
    this.graph = graph;
    for (WingspanCode code : WingspanCode.values()) {
      BitSet barred = new BitSet();
      for (int link = 0; limitWingspan && link < network.links().size(); link++) {
        barred.set(link, !network.link(link).admits(code));
      }
      barredByCode.add(barred);
      sameAs[code.ordinal()] = barredByCode.indexOf(barred);
    }
  }

  Distances to(int destination, WingspanCode aircraft) {
    int code = sameAs[aircraft.ordinal()];
    Integer key = destination * sameAs.length + code;
    Distances table = tables.get(key);
    if (table == null) {
      table = new Distances(graph, destination, barredByCode.get(code));
      if ((long) tables.size() * table.tableSize() > MOST_ENTRIES) {
        tables.clear();
      }
      tables.put(key, table);
    }
    return table;
  }
}
