/** Plans side by side: the paper's comparison, and the difference between any two. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.analysis.compare;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
