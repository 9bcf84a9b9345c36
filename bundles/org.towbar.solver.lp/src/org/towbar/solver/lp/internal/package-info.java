/**
 * Method 2: every flight keeps its shortest path, and only times are decided.
 *
 * <p>An <i>event</i> is one time of one flight, {@code s[i]}. An <i>order</i> says which of two
 * flights goes first where their paths meet, and ties events of the one to events of the other.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.solver.lp.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
