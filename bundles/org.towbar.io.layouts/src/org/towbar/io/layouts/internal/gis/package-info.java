/** The formats of GIS: Shapefile, GeoPackage, KML and GeoJSON. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.layouts.internal.gis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
