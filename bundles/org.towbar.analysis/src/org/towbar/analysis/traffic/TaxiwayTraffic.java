package org.towbar.analysis.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.towbar.analysis.Statistics;
import org.towbar.analysis.table.Table;
import org.towbar.model.Edge;
import org.towbar.model.Figures;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/** How many flights use each link and each named taxiway. A flight counts once on each. */
public final class TaxiwayTraffic {
  /** One taxiway, with the most flights that enter it within one hour of the clock. */
  public record Taxiway(String name, int flights, int busiestHour) {}

  private final int[] flightsByLink;
  private final List<Taxiway> taxiways = new ArrayList<>();

  public TaxiwayTraffic(Plan plan) {
    Network network = plan.network();
    flightsByLink = new int[network.links().size()];
    List<String> names =
        IntStream.range(0, flightsByLink.length)
            .mapToObj(
                link -> network.isLeadIn(link) ? "" : Edge.designator(network.link(link).name()))
            .toList();
    Map<String, Map<Long, Integer>> byHour = new TreeMap<>();
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      BitSet usedLinks = new BitSet();
      Set<String> usedNames = new HashSet<>(Set.of(""));
      for (int step = 0; step < path.steps(); step++) {
        usedLinks.set(path.link(step));
        String name = names.get(path.link(step));
        if (usedNames.add(name)) {
          byHour
              .computeIfAbsent(name, key -> new HashMap<>())
              .merge(Math.floorDiv(path.timeMs(step), Statistics.HOUR_MS), 1, Integer::sum);
        }
      }
      usedLinks.stream().forEach(link -> flightsByLink[link]++);
    }
    byHour.forEach(
        (name, hours) ->
            taxiways.add(
                new Taxiway(
                    name,
                    hours.values().stream().mapToInt(Integer::intValue).sum(),
                    Collections.max(hours.values()))));
    taxiways.sort(Comparator.comparingInt(Taxiway::flights).reversed());
  }

  public int flights(int link) {
    return flightsByLink[link];
  }

  /** The busiest first. */
  public List<Taxiway> taxiways() {
    return List.copyOf(taxiways);
  }

  public Table table(int limit) {
    return Table.of(
        taxiways.stream().limit(limit).toList(),
        way -> List.of(way.name(), Figures.whole(way.flights()), Figures.whole(way.busiestHour())),
        Table.text("Taxiway"),
        Table.number("Flights"),
        Table.number("In its busiest hour"));
  }
}
