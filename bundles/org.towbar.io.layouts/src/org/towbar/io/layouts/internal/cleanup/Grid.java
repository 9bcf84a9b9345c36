package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.model.Point;

/** Finds the things that lie near a point or a line, in an order that is the same on every run. */
final class Grid<T> {
  static final double CELL_METRES = 60;

  private final Map<Long, List<T>> cells = new HashMap<>();

  void add(T thing, Point from, Point to) {
    for (long cell : cells(from, to, 0)) {
      cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(thing);
    }
  }

  void remove(T thing, Point from, Point to) {
    for (long cell : cells(from, to, 0)) {
      cells.getOrDefault(cell, new ArrayList<>()).remove(thing);
    }
  }

  /** All that lie within the distance of the line, and some that lie a little farther. */
  Set<T> near(Point from, Point to, double metres) {
    Set<T> found = new LinkedHashSet<>();
    for (long cell : cells(from, to, metres)) {
      List<T> things = cells.get(cell);
      if (things != null) {
        found.addAll(things);
      }
    }
    return found;
  }

  /** A long line is taken in steps, since the box around a diagonal is mostly empty. */
  private static Set<Long> cells(Point from, Point to, double margin) {
    Set<Long> found = new LinkedHashSet<>();
    int steps = 1 + (int) (from.distanceTo(to) / (CELL_METRES + margin));
    for (int step = 0; step < steps; step++) {
      Point a = from.towards(to, (double) step / steps);
      Point b = from.towards(to, (step + 1.0) / steps);
      long east = index(Math.max(a.x(), b.x()) + margin);
      long north = index(Math.max(a.y(), b.y()) + margin);
      for (long x = index(Math.min(a.x(), b.x()) - margin); x <= east; x++) {
        for (long y = index(Math.min(a.y(), b.y()) - margin); y <= north; y++) {
          found.add(x * 4_000_037 + y);
        }
      }
    }
    return found;
  }

  private static long index(double metres) {
    return (long) Math.floor(metres / CELL_METRES);
  }
}
