package org.towbar.solver.movement;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;

/**
 * One rule on who may be where. It numbers resources of its own, says which of them each phase
 * claims, and which must be free for an aircraft to move. {@link Occupancy} lists the rules.
 */
interface OccupancyRule {

  /** Gives out the numbers of resources. */
  interface Numbering {

    /** The first of {@code count} new numbers. */
    int reserve(Resource kind, int count);
  }

  /** Names what must be free while an aircraft of some length is on a link. */
  void needs(int link, double lengthMetres, IntConsumer resources);

  /** Changes that for a step of an opening. */
  default void adjustNeeds(Task task, Trajectory route, int step, Set<Integer> resources) {}

  /** Names what must be free for a take-off or a landing. */
  default void needs(Task task, Phase onRunway, Claim.Sink needs) {}

  default void claim(Task task, Trajectory route, Phase phase, Claim.Sink claims) {}

  default void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {}
}
