/** AutoCAD's Drawing Exchange Format, as text or binary. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.layouts.internal.dxf;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
