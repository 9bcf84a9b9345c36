package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Replaces the sharp bends of edges with curves that an aircraft could follow. */
public record RoundCorners(Set<String> edgeIds) implements Edit {
  private static final double REACH_METRES = 40;
  private static final double SHARP_DEGREES = 25;
  private static final int STEPS = 8;

  @Override
  public String label() {
    return "round corners";
  }

  @Override
  public void apply(LayoutDraft draft) {
    for (String id : edgeIds) {
      List<Point> points = draft.line(draft.edge(id)).points();
      List<Point> bends = new ArrayList<>();
      for (int i = 1; i < points.size() - 1; i++) {
        bends.addAll(curve(points.get(i - 1), points.get(i), points.get(i + 1)));
      }
      new BendEdge(id, bends).apply(draft);
    }
  }

  private static List<Point> curve(Point before, Point corner, Point after) {
    double in = before.distanceTo(corner);
    double out = corner.distanceTo(after);
    double reach = Math.min(REACH_METRES, 0.45 * Math.min(in, out));
    double turn = Polyline.angleBetween(before.bearingTo(corner), corner.bearingTo(after));
    if (turn < SHARP_DEGREES || reach < 1) {
      return List.of(corner);
    }
    Point start = corner.towards(before, reach / in);
    Point end = corner.towards(after, reach / out);
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> (double) step / STEPS)
        .mapToObj(t -> start.towards(corner, t).towards(corner.towards(end, t), t))
        .toList();
  }
}
