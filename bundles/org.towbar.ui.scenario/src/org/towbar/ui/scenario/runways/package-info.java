/** The tables of runway use and of dependences between runways. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.scenario.runways;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
