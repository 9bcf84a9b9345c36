package org.towbar.io.layouts.internal.cleanup;

import java.util.Optional;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.model.NodeKind;

/** Puts each holding point on the taxiway that it is marked on or beside. */
final class HoldingPoints {
  private static final double BESIDE_METRES = 12;

  private HoldingPoints() {}

  static void mark(Survey survey, RepairGraph graph) {
    survey
        .holdingPoints()
        .forEach(
            (position, name) -> {
              Optional<Joint> joint =
                  graph
                      .nearest(position, BESIDE_METRES, Segment::isTaxiway)
                      .map(hit -> graph.jointOn(hit.segment(), hit.point()))
                      .filter(found -> found.kind == NodeKind.JUNCTION);
              if (joint.isPresent()) {
                joint.get().kind = NodeKind.HOLDING_POINT;
                joint.get().name = name;
              } else {
                survey.skip("holding points off the taxiways");
              }
            });
  }
}
