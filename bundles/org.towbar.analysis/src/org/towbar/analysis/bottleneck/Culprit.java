package org.towbar.analysis.bottleneck;

import org.towbar.analysis.bottleneck.Bottleneck.Kind;

/** What tells one bottleneck from another, before its delay has been added up. */
record Culprit(Kind kind, String name, String runway) {
  static final Culprit STANDS = new Culprit(Kind.STANDS, "a lack of stands", "");
  static final Culprit CLOSURES = new Culprit(Kind.CLOSURES, "the closure of taxiways", "");
  static final Culprit SLOTS = new Culprit(Kind.SLOTS, "waiting for slots", "");
  static final Culprit SCHEDULE =
      new Culprit(Kind.SCHEDULE, "the schedule's short turnarounds", "");
  static final Culprit SOLVER = new Culprit(Kind.SOLVER, "the solver's own choice", "");

  static Culprit runway(String name) {
    return new Culprit(Kind.RUNWAY, "runway " + name, name);
  }

  static Culprit crossing(String runway) {
    return new Culprit(Kind.CROSSING, "the crossing of runway " + runway, runway);
  }
}
