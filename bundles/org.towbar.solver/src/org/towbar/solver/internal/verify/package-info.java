/** The checks behind the plan verifier. They work from the plan alone. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.internal.verify;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
