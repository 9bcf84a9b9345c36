package org.towbar.solver.qpptw.routing;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.solver.movement.Claim;
import org.towbar.solver.runway.RunwayMovement;

/**
 * Something that is done without a wait, such as a pushback, a landing or a take-off.
 *
 * @param needs what must be free for it, if it is done at time 0
 * @param movement its take-off or landing, if that must keep a separation
 * @param movementMs when that happens, if it is done at time 0
 */
record Manoeuvre(List<Claim> needs, @Nullable RunwayMovement movement, long movementMs) {}
