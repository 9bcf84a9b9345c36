/** What-if studies, which solve many versions of a scenario on all cores and summarise them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.study;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
