/** The built-in sample: a schematic Stockholm Arlanda with synthetic traffic. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.sample;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
