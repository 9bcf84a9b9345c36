package org.towbar.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Replaces each T-junction of taxiways by the two curves that aircraft really follow. */
final class Fillets {
  private static final double REACH_METRES = 40;
  private static final double TIGHTEST_RADIUS_METRES = 28;

  private Fillets() {}

  static List<Stroke> add(List<Stroke> strokes) {
    List<Stroke> taxiways = strokes.stream().filter(s -> s.kind() == EdgeKind.TAXIWAY).toList();
    List<Stroke> result = new ArrayList<>();
    for (Stroke stroke : strokes) {
      List<Stroke> atStart = new ArrayList<>();
      List<Stroke> atEnd = new ArrayList<>();
      Stroke stem = flareEnd(stroke.reversed(), taxiways, atStart).reversed();
      result.add(flareEnd(stem, taxiways, atEnd));
      atStart.forEach(fillet -> result.add(fillet.reversed()));
      result.addAll(atEnd);
    }
    return result;
  }

  /** Adds the fillets at the stem's end, if it meets a taxiway there, and returns what is left. */
  private static Stroke flareEnd(Stroke stem, List<Stroke> taxiways, List<Stroke> fillets) {
    Point junction = stem.end();
    Optional<Stroke> met = taxiways.stream().filter(other -> other.passes(junction)).findFirst();
    if (met.isEmpty()) {
      return stem;
    }
    Polyline main = met.get().line();
    double length = stem.line().lengthMetres();
    Point before = stem.line().pointAt(length - 1);
    double leastReach = length;
    for (int side : new int[] {-1, 1}) {
      Point after = main.pointAt(main.metresTo(junction) + side);
      double turn = Polyline.angleBetween(before.bearingTo(junction), junction.bearingTo(after));
      double reach =
          Math.max(REACH_METRES, TIGHTEST_RADIUS_METRES * Math.tan(Math.toRadians(turn / 2)));
      fillets.add(stem.along(new Polyline(Curves.arc(before, junction, after, reach))));
      leastReach = Math.min(leastReach, reach);
    }
    return stem.along(stem.line().slice(0, length - leastReach));
  }
}
