/**
 * The runways' own plan: the separations, the schedule of landings, take-offs and crossings, and
 * the sequencers that fill it.
 */
@NonNullByDefault
package org.towbar.solver.runway;

import org.eclipse.jdt.annotation.NonNullByDefault;
