/** The search for the cause of each second of delay. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.analysis.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
