/** A total delay that no legal plan can beat, from small groups of flights solved exactly. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.optimiser.internal.bound;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
