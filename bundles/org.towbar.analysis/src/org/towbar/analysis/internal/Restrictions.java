package org.towbar.analysis.internal;

import java.util.List;
import org.towbar.model.Plan;

/** The obstacles that the operating rules make: runways in use, closures and occupied stands. */
final class Restrictions {
  Restrictions(Plan plan, Traffic traffic) {}

  void find(Leg leg, List<Obstacle> into) {}

  void findAtEnd(Leg leg, List<Obstacle> into) {}
}
