package org.towbar.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An edge of the routing network: a layout edge, a piece of a long one, or a joined lead-in.
 *
 * @param from an index into the network's vertices, as is {@code to}
 * @param ms the least time that any aircraft takes along it
 * @param edgeIds the layout edges that it comes from; several only for a joined lead-in
 * @param largestCode the largest aircraft that it and its stand take, or null for any
 * @param near indexes of the links that it blocks under {@link Rule#CLEARANCE}, if that holds
 * @param kind that of its layout edge; a joined lead-in is a lead-in
 * @param metres the length that routing uses, or 0 in a plan that does not give it
 * @param overhangs under {@link Rule#HOLDING_POINTS}, the runways that a nose or a tail on it may
 *     not be clear of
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
    List<Integer> near,
    EdgeKind kind,
    double metres,
    List<Overhang> overhangs) {

  /** That an aircraft above some length reaches over a runway's holding point from a link. */
  public record Overhang(String runway, double longerThanMetres) {}

  public Link {
    if (ms < 1) {
      throw new IllegalArgumentException("Edge " + id + " must take at least 1 ms");
    }
    bends = List.copyOf(bends);
    edgeIds = List.copyOf(edgeIds);
    closures = List.copyOf(closures);
    near = List.copyOf(near);
    overhangs = List.copyOf(overhangs);
  }

  /** A link from which no aircraft reaches over a holding point. */
  public Link(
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
      List<Integer> near,
      EdgeKind kind,
      double metres) {
    this(
        id,
        from,
        to,
        ms,
        oneWay,
        name,
        bends,
        edgeIds,
        largestCode,
        closures,
        near,
        kind,
        metres,
        List.of());
  }

  /** A taxiway of unknown length. */
  public Link(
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
    this(
        id,
        from,
        to,
        ms,
        oneWay,
        name,
        bends,
        edgeIds,
        largestCode,
        closures,
        near,
        EdgeKind.TAXIWAY,
        0);
  }

  public Link withMs(long value) {
    return new Link(
        id,
        from,
        to,
        value,
        oneWay,
        name,
        bends,
        edgeIds,
        largestCode,
        closures,
        near,
        kind,
        metres,
        overhangs);
  }

  public Link withNear(List<Integer> value) {
    return new Link(
        id,
        from,
        to,
        ms,
        oneWay,
        name,
        bends,
        edgeIds,
        largestCode,
        closures,
        value,
        kind,
        metres,
        overhangs);
  }

  public int otherEnd(int vertex) {
    return vertex == from ? to : from;
  }

  public boolean admits(WingspanCode aircraft) {
    WingspanCode limit = largestCode;
    return limit == null || limit.admits(aircraft);
  }
}
