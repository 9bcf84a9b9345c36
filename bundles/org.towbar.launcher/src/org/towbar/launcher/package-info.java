/** Starts Equinox and the command line or the workbench. Runs on the plain class path. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.launcher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
