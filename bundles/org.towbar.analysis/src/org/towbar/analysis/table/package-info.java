/** Tables of results, and their plain text and CSV forms. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.analysis.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
