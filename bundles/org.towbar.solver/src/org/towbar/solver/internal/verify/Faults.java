package org.towbar.solver.internal.verify;

import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;

/** Takes the breaches of an operating rule. */
interface Faults {

  /** The words go on from the flight's name, as in "turns too sharply". */
  void add(Rule rule, PlannedFlight flight, String what);
}
