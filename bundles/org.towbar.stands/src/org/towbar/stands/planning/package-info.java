/** Linking turnarounds, running an allocator, explaining its result, and editing it by hand. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.stands.planning;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
