package org.towbar.solver.optimiser.internal.bound;

import java.util.List;
import org.towbar.model.Trajectory;

/**
 * The least total delay that some flights must have among them.
 *
 * @param routes routes that reach it, in the order of the tasks; or none if the search was cut
 *     short, and the true least may be higher
 */
public record GroupBound(List<Integer> tasks, long delayMs, List<Trajectory> routes) {}
