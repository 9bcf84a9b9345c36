/** The exporters. Each is a thin shell, so that listing them loads no library. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.report.internal.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
