package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The graph that a solver sees. Vertices and links are referred to by their index. */
public record Network(List<Vertex> vertices, List<Link> links) {
  /** Headings are taken over this distance, so that a kink in the drawing is not a turn. */
  private static final double HEADING_METRES = 10;

  public Network {
    vertices = List.copyOf(vertices);
    links = List.copyOf(links);
    for (Link link : links) {
      if (Math.min(link.from(), link.to()) < 0
          || Math.max(link.from(), link.to()) >= vertices.size()) {
        throw new IllegalArgumentException("Edge " + link.id() + " ends at an unknown node");
      }
    }
  }

  public Vertex vertex(int index) {
    return vertices.get(index);
  }

  public Link link(int index) {
    return links.get(index);
  }

  /** The link's shape, starting at the given one of its two vertices. */
  public Polyline line(int link, int fromVertex) {
    Link found = link(link);
    Polyline line =
        Polyline.of(vertex(found.from()).position(), found.bends(), vertex(found.to()).position());
    return fromVertex == found.from() ? line : line.reversed();
  }

  /** The line of the first steps of a route. */
  public List<Point> points(Trajectory route, int steps) {
    List<Point> points = new ArrayList<>(List.of(vertex(route.origin()).position()));
    for (int step = 0; step < steps; step++) {
      List<Point> piece = line(route.link(step), route.vertex(step)).points();
      points.addAll(piece.subList(1, piece.size()));
    }
    return points;
  }

  /**
   * The change of heading, 0 to 180 degrees, from one link to the next at their shared vertex. It
   * is 0 to or from a lead-in, where a tug or a marshaller turns the aircraft, and where a link is
   * drawn with no length.
   */
  public double turnDegrees(int linkIn, int vertex, int linkOut) {
    if (isLeadIn(linkIn) || isLeadIn(linkOut)) {
      return 0;
    }
    Point here = vertex(vertex).position();
    Point before = headingPoint(linkIn, vertex);
    Point after = headingPoint(linkOut, vertex);
    return before.equals(here) || after.equals(here)
        ? 0
        : Polyline.angleBetween(before.bearingTo(here), here.bearingTo(after));
  }

  private Point headingPoint(int link, int fromVertex) {
    Link found = link(link);
    List<Point> bends = found.bends();
    if (bends.isEmpty()) {
      return vertex(found.otherEnd(fromVertex)).position();
    }
    Point here = vertex(fromVertex).position();
    Point bend = bends.get(fromVertex == found.from() ? 0 : bends.size() - 1);
    double metres = here.distanceTo(bend);
    return metres > HEADING_METRES
        ? here.towards(bend, HEADING_METRES / metres)
        : line(link, fromVertex).pointAt(HEADING_METRES);
  }

  /** Whether the link ends at a stand. */
  public boolean isLeadIn(int link) {
    return vertex(link(link).from()).kind() == NodeKind.STAND
        || vertex(link(link).to()).kind() == NodeKind.STAND;
  }

  /**
   * Whether the longest aircraft on the link is too near a runway for that to be used, and so may
   * not stop.
   */
  public boolean isInStrip(int link) {
    return isInStrip(link, Double.POSITIVE_INFINITY);
  }

  /** The same for an aircraft of some length. */
  public boolean isInStrip(int link, double lengthMetres) {
    Link found = link(link);
    for (Link.Overhang overhang : found.overhangs()) {
      if (lengthMetres > overhang.longerThanMetres()) {
        return true;
      }
    }
    return !vertex(found.from()).strips().isEmpty() || !vertex(found.to()).strips().isEmpty();
  }

  /** The runways that an aircraft of some length on the link is not clear of. */
  public List<String> strips(int link, double lengthMetres) {
    Link found = link(link);
    List<String> runways = joined(vertex(found.from()).strips(), vertex(found.to()).strips());
    for (Link.Overhang overhang : found.overhangs()) {
      if (lengthMetres > overhang.longerThanMetres()) {
        runways = joined(runways, List.of(overhang.runway()));
      }
    }
    return runways;
  }

  private static List<String> joined(List<String> some, List<String> others) {
    if (some.isEmpty()) {
      return others;
    }
    return some.containsAll(others)
        ? some
        : Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
