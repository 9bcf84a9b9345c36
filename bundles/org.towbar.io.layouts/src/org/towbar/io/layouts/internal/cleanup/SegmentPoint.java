package org.towbar.io.layouts.internal.cleanup;

import org.towbar.model.Point;

/** A point on a segment that a search found, and how far from the search's start it lies. */
record SegmentPoint(Segment segment, Point point, double metres) {}
