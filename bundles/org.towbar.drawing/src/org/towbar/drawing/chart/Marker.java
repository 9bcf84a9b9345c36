package org.towbar.drawing.chart;

/** A labelled, dashed line across a chart, such as a threshold or a mean. */
public record Marker(String label, double value) {}
