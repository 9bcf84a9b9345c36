package org.towbar.drawing;

/** An entry of a legend. */
public record LegendKey(String label, Colour colour) {}
