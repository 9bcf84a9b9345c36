/** Finds services, loads drop-in plug-ins, and knows where Towbar keeps its files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
