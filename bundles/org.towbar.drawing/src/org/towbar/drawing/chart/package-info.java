/** The one chart model and its painters, for the window and the reports. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.drawing.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
