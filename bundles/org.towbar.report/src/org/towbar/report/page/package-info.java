/** A small kit for self-contained HTML pages with inline SVG charts, in which text stays text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.report.page;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
