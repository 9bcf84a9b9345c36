/** The {@code towbar} command: it parses arguments, calls the engine and prints what comes back. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
