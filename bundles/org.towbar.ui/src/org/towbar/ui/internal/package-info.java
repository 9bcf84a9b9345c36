/** The window: how it starts and ends, its arrangements, its tabs and its status bar. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
