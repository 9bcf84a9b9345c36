package org.towbar.model;

/**
 * Marks the node at which a runway end's pavement begins.
 *
 * @param end such as {@code 09L}
 * @param displacedMetres how far along the runway from the node landings may begin
 */
public record Threshold(String end, double displacedMetres) {
  public Threshold {
    end = RunwayEnd.normalise(end);
    Limits.requireRange(
        "A threshold's displacement", displacedMetres, 0, Limits.EDGE_LENGTH_METRES);
  }
}
