package org.towbar.solver.qpptw.routing;

import java.util.ArrayList;
import java.util.List;

/** The times at which several flights may hold one thing at once. Not thread-safe. */
final class SharedTimeline {

  /** Each span lies on the first of these that was free for it. */
  private final List<Timeline> lanes = new ArrayList<>();

  List<Timeline> lanes() {
    return lanes;
  }

  void add(long fromMs, long untilMs, int owner) {
    for (Timeline lane : lanes) {
      if (lane.isFree(fromMs, untilMs)) {
        lane.add(fromMs, untilMs, owner);
        return;
      }
    }
    Timeline lane = new Timeline();
    lane.add(fromMs, untilMs, owner);
    lanes.add(lane);
  }

  void remove(long fromMs, int owner) {
    for (Timeline lane : lanes) {
      int span = lane.firstEndingAfter(fromMs);
      if (lane.fromMs(span) == fromMs && lane.owner(span) == owner) {
        lane.remove(fromMs);
        return;
      }
    }
  }
}
