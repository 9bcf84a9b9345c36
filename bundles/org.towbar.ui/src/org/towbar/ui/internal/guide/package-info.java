/** Shows the manual's Markdown pages without a browser, which many systems lack. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.internal.guide;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
