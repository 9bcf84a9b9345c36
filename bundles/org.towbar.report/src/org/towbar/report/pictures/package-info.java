/** The pictures of a plan that both the window and the reports show. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.report.pictures;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
