/**
 * The one path from any CAD or GIS format to a layout: roles for layers, names, and then the
 * clean-up.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.layouts.internal.drawings;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
