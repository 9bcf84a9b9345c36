package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.WingspanCode;

/** A point of the graph under repair. It ends as a node, or as a bend of an edge. */
final class Joint {
  /** Changed only while it has no segments, which are indexed by position. */
  Point position;

  final List<Segment> segments = new ArrayList<>(3);
  NodeKind kind = NodeKind.JUNCTION;
  String name = "";

  /** Empty until one is given or made up. */
  String id = "";

  @Nullable WingspanCode largestCode;

  /** Whether it stays a node even if it is only a bend. */
  boolean kept;

  Joint(Point position) {
    this.position = position;
  }

  int degree() {
    return segments.size();
  }

  /** Whether it only shapes a line that passes through. */
  boolean isBend() {
    return degree() == 2 && kind == NodeKind.JUNCTION && !kept;
  }

  /** Whether a taxiway stops here, and not on a runway. */
  boolean isDeadEnd() {
    return degree() == 1 && kind != NodeKind.RUNWAY && segments.get(0).isTaxiway();
  }

  boolean hasLeadIn() {
    return segments.stream().anyMatch(Segment::isLeadIn);
  }

  /** The other of its two segments. */
  Segment after(Segment segment) {
    return segments.get(segments.get(0) == segment ? 1 : 0);
  }

  String label() {
    return name.isEmpty() ? id : name;
  }
}
