/** The solver services {@code qpptw} and {@code optimise}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.optimiser.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
