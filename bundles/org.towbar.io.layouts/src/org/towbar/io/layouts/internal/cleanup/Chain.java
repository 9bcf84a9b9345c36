package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.towbar.model.Polyline;

/** The segments from one joint through any bends to the next joint that is more than a bend. */
record Chain(List<Joint> joints, List<Segment> segments) {
  static Chain from(Joint start, Segment first) {
    return from(start, first, Joint::isBend);
  }

  /** Goes on through every joint that passes the test, which only one of degree two may. */
  static Chain from(Joint start, Segment first, Predicate<Joint> passes) {
    List<Joint> joints = new ArrayList<>(List.of(start, first.other(start)));
    List<Segment> segments = new ArrayList<>(List.of(first));
    Segment segment = first;
    for (Joint at = first.other(start); at != start && passes.test(at); ) {
      segment = at.after(segment);
      at = segment.other(at);
      segments.add(segment);
      joints.add(at);
    }
    return new Chain(joints, segments);
  }

  Joint end() {
    return joints.get(joints.size() - 1);
  }

  Segment last() {
    return segments.get(segments.size() - 1);
  }

  double metres() {
    return segments.stream().mapToDouble(Segment::metres).sum();
  }

  Polyline line() {
    return new Polyline(joints.stream().map(joint -> joint.position).toList());
  }
}
