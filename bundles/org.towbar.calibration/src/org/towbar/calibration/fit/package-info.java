/** Fits speeds, pushback times and departure rates to recorded movements. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.calibration.fit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
