/** What GEF 3.2 needs from a JFace that no longer has it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.eclipse.jface.util;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
