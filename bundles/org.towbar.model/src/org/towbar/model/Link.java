package org.towbar.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An edge of the routing network: a layout edge, a piece of a long one, or a joined lead-in.
 *
 * @param from an index into the network's vertices, as is {@code to}
 * @param ms the unimpeded time along it
 * @param edgeIds the layout edges that it comes from; several only for a joined lead-in
 * @param largestCode the largest aircraft that it and its stand take, or null for any
 * @param near indexes of the links that it blocks under {@link Rule#CLEARANCE}, if that holds
 */
public record Link(
    String id,
    int from,
    int to,
    long ms,
    boolean oneWay,
    String name,
    List<Point> bends,
    List<String> edgeIds,
    @Nullable WingspanCode largestCode,
    List<TimeSpan> closures,
    List<Integer> near) {

  public Link {
    if (ms < 1) {
      throw new IllegalArgumentException("Edge " + id + " must take at least 1 ms");
    }
    bends = List.copyOf(bends);
    edgeIds = List.copyOf(edgeIds);
    closures = List.copyOf(closures);
    near = List.copyOf(near);
  }

  public int otherEnd(int vertex) {
    return vertex == from ? to : from;
  }

  public boolean admits(WingspanCode aircraft) {
    WingspanCode limit = largestCode;
    return limit == null || limit.admits(aircraft);
  }
}
