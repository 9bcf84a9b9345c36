package org.towbar.io.layouts.internal.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.towbar.model.GeoPoint;

/** Joins the ways of a multipolygon, given in any order and direction, into rings. */
final class Rings {
  private Rings() {}

  /** A ring that a missing way leaves open is returned as far as it goes. */
  static List<List<GeoPoint>> join(List<List<GeoPoint>> ways) {
    List<List<GeoPoint>> left = new ArrayList<>(ways);
    List<List<GeoPoint>> rings = new ArrayList<>();
    while (!left.isEmpty()) {
      List<GeoPoint> ring = new ArrayList<>(left.remove(0));
      while (!ring.get(0).equals(ring.get(ring.size() - 1)) && extend(ring, left)) {
        // Each call adds one way.
      }
      rings.add(ring);
    }
    return rings;
  }

  private static boolean extend(List<GeoPoint> ring, List<List<GeoPoint>> left) {
    GeoPoint end = ring.get(ring.size() - 1);
    for (int i = 0; i < left.size(); i++) {
      List<GeoPoint> way = left.get(i);
      if (way.get(0).equals(end) || way.get(way.size() - 1).equals(end)) {
        List<GeoPoint> onwards = new ArrayList<>(left.remove(i));
        if (!onwards.get(0).equals(end)) {
          Collections.reverse(onwards);
        }
        return ring.addAll(onwards.subList(1, onwards.size()));
      }
    }
    return false;
  }
}
