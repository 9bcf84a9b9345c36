/** Towbar's own allocators. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.stands.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
