package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.SpatialIndex;

/** Lets a schedule that names gates find their stands. */
final class GateNames {
  private static final double BESIDE_METRES = 60;

  private static final double SAME_NUMBER_METRES = 100;

  private record Pair(int stand, String name, double metres) {}

  private GateNames() {}

  /** Names unnamed stands after gates beside them whose names no stand has, nearest pairs first. */
  static void lend(List<StandPoint> gates, List<TracedLeadIn> leadIns, RepairLog report) {
    Set<String> taken = new HashSet<>(Set.of(""));
    leadIns.forEach(leadIn -> taken.add(leadIn.stand().name().toUpperCase(Locale.ROOT)));
    SpatialIndex<StandPoint> index = new SpatialIndex<>();
    gates.forEach(gate -> index.add(gate, List.of(gate.position())));
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < leadIns.size(); i++) {
      Point at = leadIns.get(i).position();
      for (StandPoint gate : index.near(List.of(at), BESIDE_METRES)) {
        pairs.add(new Pair(i, gate.name(), gate.position().distanceTo(at)));
      }
    }
    pairs.removeIf(pair -> pair.metres() > BESIDE_METRES);
    pairs.sort(Comparator.comparingDouble(Pair::metres));
    for (Pair pair : pairs) {
      TracedLeadIn leadIn = leadIns.get(pair.stand());
      StandPoint stand = leadIn.stand();
      // A gate that is nearer to a named stand serves that one, so its name is used up either way.
      if (taken.add(pair.name().toUpperCase(Locale.ROOT)) && stand.name().isEmpty()) {
        leadIns.set(pair.stand(), new TracedLeadIn(stand.withName(pair.name()), leadIn.points()));
        report.repair(
            "stand-named", "Named an unnamed stand after gate " + pair.name() + " beside it", null);
      }
    }
  }

  /** Gives each gate that no stand is named after to the stand that it serves. */
  static Layout link(List<StandPoint> gates, Layout layout) {
    SpatialIndex<Node> stands = new SpatialIndex<>();
    layout.stands().forEach(stand -> stands.add(stand, List.of(stand.position())));
    Map<String, Set<String>> served = new HashMap<>();
    for (StandPoint gate : gates) {
      for (String name : gate.name().split("\\s*[;,]\\s*")) {
        if (!name.isEmpty() && layout.places().stands(name).isEmpty()) {
          standOf(name, gate.position(), stands)
              .ifPresent(
                  stand -> served.computeIfAbsent(stand.id(), id -> new TreeSet<>()).add(name));
        }
      }
    }
    return layout.withGraph(
        layout.nodes().stream()
            .map(node -> node.withGates(List.copyOf(served.getOrDefault(node.id(), Set.of()))))
            .toList(),
        layout.edges());
  }

  /** The nearest stand; but gate B20 serves a stand 20 close by, even if stand 21 is nearer. */
  private static Optional<Node> standOf(String gate, Point at, SpatialIndex<Node> stands) {
    List<Node> near = new ArrayList<>(stands.near(List.of(at), ImpliedStands.SERVED_METRES));
    near.removeIf(stand -> stand.position().distanceTo(at) > ImpliedStands.SERVED_METRES);
    near.sort(Comparator.comparingDouble(stand -> stand.position().distanceTo(at)));
    return near.stream()
        .filter(stand -> stand.position().distanceTo(at) <= SAME_NUMBER_METRES)
        .filter(stand -> !number(gate).isEmpty() && number(stand.name()).equals(number(gate)))
        .findFirst()
        .or(() -> near.stream().findFirst());
  }

  private static String number(String name) {
    return name.replaceAll("^[^1-9]+|\\D", "");
  }
}
