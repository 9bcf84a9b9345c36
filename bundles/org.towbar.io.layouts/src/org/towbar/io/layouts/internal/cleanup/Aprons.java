package org.towbar.io.layouts.internal.cleanup;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.Outlines;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Tells taxilanes from taxiways: a taxilane lies on an apron, or has stands along it. */
final class Aprons {
  private static final double BETWEEN_STANDS_METRES = 120;

  private Aprons() {}

  static void mark(Graph graph, List<Area> areas) {
    Grid<Area> aprons = new Grid<>();
    for (Area area : areas) {
      if (area.kind() == Area.Kind.APRON && Graph.isPlausible(area.outline())) {
        index(area, aprons);
      }
    }
    Set<Segment> seen = new HashSet<>();
    for (Joint start : graph.joints()) {
      for (Segment first : start.isBend() ? List.<Segment>of() : start.segments) {
        if (first.isTaxiway() && seen.add(first)) {
          Run run = Run.from(start, first);
          seen.addAll(run.segments());
          if (servesStands(run) || liesOnApron(run, aprons)) {
            run.segments().stream()
                .filter(Segment::isTaxiway)
                .forEach(segment -> segment.traits = segment.traits.withKind(EdgeKind.APRON));
          }
        }
      }
    }
  }

  /** A level line through any point inside meets the outline, so it is indexed row by row. */
  private static void index(Area area, Grid<Area> grid) {
    var east = area.outline().stream().mapToDouble(Point::x).summaryStatistics();
    var north = area.outline().stream().mapToDouble(Point::y).summaryStatistics();
    for (double y = north.getMin(); y < north.getMax() + Grid.CELL_METRES; y += Grid.CELL_METRES) {
      grid.add(area, new Point(east.getMin(), y), new Point(east.getMax(), y));
    }
  }

  private static boolean servesStands(Run run) {
    return run.metres() <= BETWEEN_STANDS_METRES
        && (run.joints().get(0).hasLeadIn() || run.end().hasLeadIn());
  }

  private static boolean liesOnApron(Run run, Grid<Area> aprons) {
    Polyline line = run.line();
    Point middle = line.pointAt(line.lengthMetres() / 2);
    return aprons.near(middle, middle, 0).stream()
        .anyMatch(area -> Outlines.contains(area.outline(), middle));
  }
}
