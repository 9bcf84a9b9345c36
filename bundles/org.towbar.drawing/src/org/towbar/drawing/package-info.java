/** What maps and charts are drawn on and with. Nothing here knows SWT. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
