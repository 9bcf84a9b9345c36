/**
 * Layouts, flights, settings, scenarios and plans, as immutable values that any thread may share.
 *
 * <p>Positions are metres east and north. Times are milliseconds on the airport's own clock (see
 * {@link org.towbar.model.Clock}). Constructors reject impossible values with an {@link
 * IllegalArgumentException} whose message is fit to show to a user.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
