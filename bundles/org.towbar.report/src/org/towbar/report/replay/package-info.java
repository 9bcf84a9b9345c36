/** The replay that opens in a browser. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.report.replay;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
