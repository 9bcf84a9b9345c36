/** The one map painter, for the editor, the result views and the reports. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.drawing.map;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
