/** What every aircraft of a plan is doing, and where, at any time. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.analysis.replay;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
