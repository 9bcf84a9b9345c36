package org.towbar.io.layouts.internal.gm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.model.GeoPoint;
import org.towbar.model.Limits;
import org.towbar.model.Point;

/**
 * Where a GM file keeps its positions: in lat and lon, or else in x and y, as metres or degrees.
 *
 * @param origin null if the positions are metres
 */
record GmCoordinates(String northColumn, String eastColumn, @Nullable GeoPoint origin) {
  /** A degree is about 100 km, so lengths this many times the drawn ones betray degrees. */
  private static final double DEGREES_RATIO = 10_000;

  private static final int SAMPLED_EDGES = 50;
  private static final GmCoordinates METRES = new GmCoordinates("y", "x", null);

  private record Sample(GmRow from, GmRow to, double metres) {}

  static GmCoordinates of(GmSection nodes, List<GmRow> edges) throws BadInputException {
    List<GmRow> rows = nodes.rows();
    if (nodes.has("lat") && nodes.has("lon") && (!nodes.has("x") || areLocated(rows))) {
      return inDegrees("lat", "lon", rows.get(0));
    }
    List<Sample> samples = samples(nodes.rows("x", "y"), edges);
    double givenMetres = 0;
    double drawn = 0;
    for (Sample sample : samples) {
      givenMetres += sample.metres();
      drawn += METRES.distance(sample);
    }
    if (drawn == 0 || givenMetres < drawn * DEGREES_RATIO) {
      return METRES;
    }
    GmRow first = rows.get(0);
    if (Math.abs(first.number("x")) > 90) {
      return inDegrees("y", "x", first);
    }
    GmCoordinates northFirst = inDegrees("x", "y", first);
    if (Math.abs(first.number("y")) > 90) {
      return northFirst;
    }
    GmCoordinates eastFirst = inDegrees("y", "x", first);
    return northFirst.misfit(samples) <= eastFirst.misfit(samples) ? northFirst : eastFirst;
  }

  /** Made-up airports leave lat and lon empty, or fill them with one value. */
  private static boolean areLocated(List<GmRow> rows) throws BadInputException {
    GmRow first = rows.get(0);
    boolean differ = false;
    for (GmRow row : rows) {
      if (row.text("lat").isEmpty() || row.text("lon").isEmpty()) {
        return false;
      }
      differ |=
          !row.text("lat").equals(first.text("lat")) || !row.text("lon").equals(first.text("lon"));
    }
    return differ;
  }

  private static List<Sample> samples(List<GmRow> nodes, List<GmRow> edges)
      throws BadInputException {
    Map<String, GmRow> byId = new HashMap<>();
    for (GmRow node : nodes) {
      byId.put(node.text("node_id"), node);
    }
    List<Sample> samples = new ArrayList<>();
    for (GmRow edge : edges.subList(0, Math.min(SAMPLED_EDGES, edges.size()))) {
      GmRow from = byId.get(edge.text("start_node"));
      GmRow to = byId.get(edge.text("end_node"));
      if (from != null && to != null && !edge.text("length").isEmpty()) {
        double metres = edge.number("length");
        if (metres <= Limits.EDGE_LENGTH_METRES) {
          samples.add(new Sample(from, to, metres));
        }
      }
    }
    return samples;
  }

  private static GmCoordinates inDegrees(String north, String east, GmRow first)
      throws BadInputException {
    try {
      return new GmCoordinates(north, east, new GeoPoint(first.number(north), first.number(east)));
    } catch (IllegalArgumentException e) {
      throw first.error(String.valueOf(e.getMessage()));
    }
  }

  private double misfit(List<Sample> samples) throws BadInputException {
    double sum = 0;
    for (Sample sample : samples) {
      sum += Math.abs(distance(sample) - sample.metres());
    }
    return sum;
  }

  private double distance(Sample sample) throws BadInputException {
    return position(sample.from()).distanceTo(position(sample.to()));
  }

  Point position(GmRow node) throws BadInputException {
    double east = node.number(eastColumn);
    double north = node.number(northColumn);
    GeoPoint from = origin;
    try {
      return from == null ? new Point(east, north) : from.project(new GeoPoint(north, east));
    } catch (IllegalArgumentException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }
}
