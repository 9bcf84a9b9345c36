/** Text decoding, and the guarded calls to importers and exporters. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
