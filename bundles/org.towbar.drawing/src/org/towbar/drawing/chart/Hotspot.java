package org.towbar.drawing.chart;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.drawing.Box;

/** An area that has a tooltip, and may stand for a subject that a click picks. */
public record Hotspot(Box area, Supplier<String> tip, @Nullable Object subject) {}
