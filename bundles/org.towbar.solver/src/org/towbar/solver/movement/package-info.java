/**
 * What the operating rules mean for a moving aircraft: its phases, what it occupies in each, and
 * whom it must follow. The search, the optimiser's bound, the analysis and the views all use these
 * classes. The verifier does not, so that a fault here cannot hide itself there.
 */
@NonNullByDefault
package org.towbar.solver.movement;

import org.eclipse.jdt.annotation.NonNullByDefault;
