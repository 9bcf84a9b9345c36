package org.towbar.solver.runway;

import java.util.List;

/** Decides in which order the flights that wait for one group of dependent runways use them. */
public interface Sequencer {
  /** How many of the first requests of each queue it wants to choose from. */
  int reach();

  /**
   * Times for the first few requests, in order of time, that fit the schedule and each other. There
   * is at least one, if there is a request. The schedule is left as it was.
   */
  List<RunwayTime> sequence(RunwaySchedule schedule, List<RunwayRequest> requests);
}
