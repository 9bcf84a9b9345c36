/** What the tables that are edited in place have in common. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.scenario.cells;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
