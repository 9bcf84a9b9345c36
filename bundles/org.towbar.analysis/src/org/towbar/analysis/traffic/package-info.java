/**
 * The figures by which airports are compared: taxi times, punctuality, and the use of runways and
 * taxiways.
 */
@NonNullByDefault
package org.towbar.analysis.traffic;

import org.eclipse.jdt.annotation.NonNullByDefault;
