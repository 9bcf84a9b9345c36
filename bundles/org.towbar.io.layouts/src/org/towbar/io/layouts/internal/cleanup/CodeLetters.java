package org.towbar.io.layouts.internal.cleanup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.NodeKind;
import org.towbar.model.WingspanCode;

/** Makes the code letters agree, so that every aircraft that fits a stand can also get to it. */
final class CodeLetters {
  private CodeLetters() {}

  static void reconcile(List<Joint> stands, RepairGraph graph, RepairLog report) {
    List<Segment> limited =
        graph.segments().stream().filter(segment -> segment.traits.largestCode() != null).toList();
    if (limited.isEmpty()) {
      return;
    }
    List<Joint> runways =
        graph.joints().stream().filter(joint -> joint.kind == NodeKind.RUNWAY).toList();
    Map<Joint, WingspanCode> widest = new HashMap<>();
    for (WingspanCode code : WingspanCode.values()) {
      Predicate<Segment> fits = segment -> segment.isUsable() && admits(segment, code);
      GraphSearch in = GraphSearch.along(runways, GraphSearch.Flow.WITH, fits);
      GraphSearch out = GraphSearch.along(runways, GraphSearch.Flow.AGAINST, fits);
      stands.stream()
          .filter(in::reach)
          .filter(out::reach)
          .forEach(stand -> widest.put(stand, code));
    }
    List<Joint> tooLarge =
        stands.stream().filter(stand -> exceeds(stand, widest.get(stand))).toList();
    long narrowest = tooLarge.stream().filter(stand -> widest.get(stand) == WingspanCode.A).count();
    // A is what a scenery editor writes for a taxiway whose author did not choose.
    if (narrowest * 2 > widest.size()
        || limited.stream().allMatch(one -> one.traits.largestCode() == WingspanCode.A)
            && widest.isEmpty()) {
      limited.forEach(segment -> segment.traits = segment.traits.withLargestCode(null));
      report.repair(
          "wingspans-dropped",
          "Dropped the taxiways' code letters, which would let only code A reach most stands",
          null);
      return;
    }
    for (Joint stand : tooLarge) {
      stand.largestCode = widest.get(stand);
      report.repair(
          "stand-code",
          "Limited stand "
              + stand.label()
              + " to code "
              + stand.largestCode
              + ", the largest that its taxiways take",
          stand);
    }
  }

  private static boolean admits(Segment segment, WingspanCode aircraft) {
    WingspanCode limit = segment.traits.largestCode();
    return limit == null || limit.admits(aircraft);
  }

  private static boolean exceeds(Joint stand, @Nullable WingspanCode widest) {
    return widest != null
        && !widest.admits(Objects.requireNonNullElse(stand.largestCode, WingspanCode.F));
  }
}
