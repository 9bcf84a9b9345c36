package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The cheapest ways from some joints to all others. */
final class GraphSearch {
  /** Which way a one-way segment may be followed. */
  enum Flow {
    EITHER,
    WITH,
    AGAINST;

    boolean allows(Segment segment, Joint from) {
      return this == EITHER || !segment.traits.oneWay() || (segment.from == from) == (this == WITH);
    }
  }

  private record Label(Joint joint, @Nullable Segment by, double cost, int order) {}

  private static final Comparator<Label> CHEAPEST =
      Comparator.comparingDouble(Label::cost).thenComparingInt(Label::order);

  private final Map<Joint, Label> settled = new LinkedHashMap<>();

  /** Goes no farther than the limit. An infinite cost bars a segment. */
  GraphSearch(Collection<Joint> starts, Flow flow, ToDoubleFunction<Segment> cost, double limit) {
    PriorityQueue<Label> open = new PriorityQueue<>(CHEAPEST);
    int order = 0;
    for (Joint start : starts) {
      open.add(new Label(start, null, 0, order++));
    }
    while (!open.isEmpty()) {
      Label label = open.remove();
      if (settled.putIfAbsent(label.joint(), label) != null) {
        continue;
      }
      for (Segment segment : label.joint().segments) {
        double total = label.cost() + cost.applyAsDouble(segment);
        if (total <= limit
            && flow.allows(segment, label.joint())
            && !settled.containsKey(segment.other(label.joint()))) {
          open.add(new Label(segment.other(label.joint()), segment, total, order++));
        }
      }
    }
  }

  static GraphSearch along(Collection<Joint> starts, Predicate<Segment> wanted) {
    return along(starts, Flow.EITHER, wanted);
  }

  static GraphSearch along(Collection<Joint> starts, Flow flow, Predicate<Segment> wanted) {
    return new GraphSearch(
        starts,
        flow,
        segment -> wanted.test(segment) ? segment.metres() : Double.POSITIVE_INFINITY,
        Double.MAX_VALUE);
  }

  boolean reach(Joint joint) {
    return settled.containsKey(joint);
  }

  Set<Joint> reached() {
    return settled.keySet();
  }

  /** The segments from the joint back to its start; none if it was not reached. */
  List<Segment> back(Joint joint) {
    List<Segment> path = new ArrayList<>();
    for (Label label = settled.get(joint); label != null; ) {
      Segment by = label.by();
      if (by == null) {
        break;
      }
      path.add(by);
      label = settled.get(by.other(label.joint()));
    }
    return path;
  }
}
