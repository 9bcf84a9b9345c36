package org.towbar.io.layouts.internal.survey;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;
import org.towbar.model.WingspanCode;

/** A line on the way to a stand, drawn in either direction. It may be one of several. */
public record StandLine(List<Point> points, String name, @Nullable WingspanCode largestCode) {}
