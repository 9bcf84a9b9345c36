/** Opening, saving and recovering the planner's files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
