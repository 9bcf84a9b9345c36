/** Draws an airport, with the waiting on it, as SVG. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.report.internal.map;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
