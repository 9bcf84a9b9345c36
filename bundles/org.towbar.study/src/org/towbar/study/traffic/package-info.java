/** Makes synthetic traffic for a layout; see {@link org.towbar.study.traffic.TrafficGenerator}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.study.traffic;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
