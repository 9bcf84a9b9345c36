/**
 * The solver service, and what surrounds it.
 *
 * <p>{@link org.towbar.solver.Planner} is the way in. It turns a layout into an {@link
 * org.towbar.solver.Airfield} and flights into a {@link org.towbar.solver.Problem}, hands that to a
 * {@link org.towbar.solver.Solver}, and returns a plan that {@link org.towbar.solver.PlanVerifier}
 * has passed.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
