/** What a study found, in one shape for all studies, and that shape as text, CSV, JSON and HTML. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.study.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
