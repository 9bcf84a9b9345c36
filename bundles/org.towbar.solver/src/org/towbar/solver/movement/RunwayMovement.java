package org.towbar.solver.movement;

import org.towbar.model.WakeScheme;

/**
 * A take-off or a landing, with all that its separation from others depends on. {@link Separations}
 * makes them.
 *
 * @param end the index of its runway end there
 * @param wake its category in the {@link WakeScheme}
 * @param route its departure route, or empty
 * @param entryMetres how far down the runway it starts its take-off; NaN if that is open
 */
public record RunwayMovement(int end, boolean lands, int wake, String route, double entryMetres) {}
