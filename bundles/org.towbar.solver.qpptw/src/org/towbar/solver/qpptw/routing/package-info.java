/** Routing one flight through the time that others leave free: the core of Method 1. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.qpptw.routing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
