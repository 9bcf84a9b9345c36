package org.towbar.io.layouts.internal.survey;

import org.towbar.model.Polyline;

/**
 * The stretch of a runway before a landing threshold, drawn in either direction. It has no length
 * if the threshold is not displaced.
 *
 * @param end the designator, or empty if the source does not give it
 */
public record MappedThreshold(Polyline stretch, String end) {}
