/** Orders the take-offs from a runway, to steer the search and to bound the delay. */
@NonNullByDefault
package org.towbar.solver.optimiser.internal.runway;

import org.eclipse.jdt.annotation.NonNullByDefault;
