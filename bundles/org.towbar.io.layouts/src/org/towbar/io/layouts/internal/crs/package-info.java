/** Coordinate systems, by proj4j and the EPSG tables. Nothing here loads until one is needed. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.layouts.internal.crs;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
