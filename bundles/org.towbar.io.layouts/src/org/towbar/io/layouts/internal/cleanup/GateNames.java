package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.model.Point;
import org.towbar.model.SpatialIndex;

/**
 * Many maps number the gates and leave the parking positions unnamed. Schedules need the numbers.
 */
final class GateNames {
  private static final double BESIDE_METRES = 60;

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
}
