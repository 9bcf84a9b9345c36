/** Where a plan's delay arises, who causes it and what it costs; start at {@link Analysis}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
