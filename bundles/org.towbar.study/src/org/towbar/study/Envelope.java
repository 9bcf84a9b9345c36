package org.towbar.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The most departures an hour at each rate of arrivals. Runways can be worked one way for part of
 * an hour and another way for the rest, so it is the convex hull of the rates that were measured.
 *
 * @param corners from departures alone to arrivals alone
 */
record Envelope(List<Rates> corners) {
  /** Landings and take-offs an hour. */
  record Rates(double arrivals, double departures) {
    double movements() {
      return arrivals + departures;
    }
  }

  static Envelope around(List<Rates> measured) {
    double mostArrivals = measured.stream().mapToDouble(Rates::arrivals).max().orElse(0);
    double mostDepartures = measured.stream().mapToDouble(Rates::departures).max().orElse(0);
    List<Rates> points = new ArrayList<>(measured);
    points.add(new Rates(0, mostDepartures));
    points.add(new Rates(mostArrivals, 0));
    points.sort(
        Comparator.comparingDouble(Rates::arrivals).thenComparingDouble(one -> -one.departures()));
    List<Rates> hull = new ArrayList<>();
    for (Rates point : points.stream().distinct().toList()) {
      while (hull.size() > 1
          && !liesAbove(hull.get(hull.size() - 1), hull.get(hull.size() - 2), point)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(point);
    }
    return new Envelope(List.copyOf(hull));
  }

  private static boolean liesAbove(Rates point, Rates from, Rates to) {
    return (to.arrivals() - from.arrivals()) * (point.departures() - from.departures())
        > (to.departures() - from.departures()) * (point.arrivals() - from.arrivals());
  }

  double mostArrivals() {
    return corners.get(corners.size() - 1).arrivals();
  }

  double mostDepartures() {
    return corners.get(0).departures();
  }

  /** The corner with the most movements. */
  Rates busiest() {
    return corners.stream().max(Comparator.comparingDouble(Rates::movements)).orElseThrow();
  }

  /** The movements an hour when as many land as take off. */
  double balanced() {
    for (int i = 1; i < corners.size(); i++) {
      Rates from = corners.get(i - 1);
      Rates to = corners.get(i);
      double before = from.departures() - from.arrivals();
      double after = to.departures() - to.arrivals();
      if (before > 0 && after <= 0) {
        return 2
            * (from.arrivals() + (to.arrivals() - from.arrivals()) * before / (before - after));
      }
    }
    return 0;
  }
}
