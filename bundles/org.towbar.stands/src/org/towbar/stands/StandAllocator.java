package org.towbar.stands;

import org.towbar.solver.Progress;

/**
 * A way to give stands to stays, registered as an OSGi service. One instance serves many threads at
 * once, so it keeps no state between calls. Towbar holds its answer against the stand rules.
 */
public interface StandAllocator {

  /** The word that selects it, as in {@code --set stand.allocator=routed}. */
  String id();

  /**
   * Places as many of the plan's {@linkplain StandPlan#open open stays} as it can, blocking until
   * done. Once cancelled it must, well within a second, either throw a {@link
   * java.util.concurrent.CancellationException} or return what it has.
   */
  StandProposal allocate(StandPlan plan, Progress progress);
}
