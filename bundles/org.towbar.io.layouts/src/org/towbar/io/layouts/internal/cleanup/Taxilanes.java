package org.towbar.io.layouts.internal.cleanup;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** Tells taxilanes from taxiways: a taxilane lies on an apron, or has stands along it. */
final class Taxilanes {
  private static final double BETWEEN_STANDS_METRES = 120;

  private Taxilanes() {}

  static void mark(RepairGraph graph, List<Area> areas) {
    SpatialIndex<Area> aprons = new SpatialIndex<>();
    for (Area area : areas) {
      if (area.kind() == Area.Kind.APRON && RepairGraph.isPlausible(area.outline())) {
        aprons.add(area, area.outline());
      }
    }
    Set<Segment> seen = new HashSet<>();
    for (Joint start : graph.joints()) {
      for (Segment first : start.isBend() ? List.<Segment>of() : start.segments) {
        if (first.isTaxiway() && seen.add(first)) {
          Chain chain = Chain.from(start, first);
          seen.addAll(chain.segments());
          if (servesStands(chain) || liesOnApron(chain, aprons)) {
            chain.segments().stream()
                .filter(Segment::isTaxiway)
                .forEach(segment -> segment.traits = segment.traits.withKind(EdgeKind.APRON));
          }
        }
      }
    }
  }

  private static boolean servesStands(Chain chain) {
    return chain.metres() <= BETWEEN_STANDS_METRES
        && (chain.joints().get(0).hasLeadIn() || chain.end().hasLeadIn());
  }

  private static boolean liesOnApron(Chain chain, SpatialIndex<Area> aprons) {
    Polyline line = chain.line();
    Point middle = line.pointAt(line.lengthMetres() / 2);
    return aprons.near(List.of(middle), 0).stream().anyMatch(area -> area.contains(middle));
  }
}
