/** What the readers of CAD and GIS formats have in common: shapes on layers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.layouts.internal.entities;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
