/** Improving a legal plan by taking small groups of flights out and routing them again. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.optimiser.internal.improve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
