package org.towbar.model;

import java.util.List;

/**
 * The direction in which controllers send aircraft along an edge.
 *
 * @param forwards whether that is from the edge's first node to its second
 * @param runwayEnds it holds for the flights that use one of these, or for all if there are none
 */
public record PreferredDirection(String edgeId, boolean forwards, List<String> runwayEnds) {

  public PreferredDirection {
    runwayEnds = runwayEnds.stream().map(RunwayEnd::normalise).distinct().sorted().toList();
  }

  public PreferredDirection reversed() {
    return new PreferredDirection(edgeId, !forwards, runwayEnds);
  }

  public PreferredDirection withEdgeId(String value) {
    return new PreferredDirection(value, forwards, runwayEnds);
  }

  public boolean holdsFor(String runwayEnd) {
    return runwayEnds.isEmpty() || runwayEnds.contains(runwayEnd);
  }
}
