/** The built-in checks, one small rule each. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.checks.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
