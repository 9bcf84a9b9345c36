/** The checks of clearances, and what the editor and the command line show of them. Not API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.checks.design;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
