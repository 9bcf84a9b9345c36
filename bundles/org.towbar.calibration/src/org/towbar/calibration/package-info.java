/** Recorded taxi times, and how closely a plan reproduces them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.calibration;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
