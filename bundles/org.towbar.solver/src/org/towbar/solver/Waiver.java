package org.towbar.solver;

import java.util.Set;

/**
 * Limits that an {@link Airfield} is told to ignore, to learn what they cost. Routes that are found
 * under a waiver conflict with each other, so they give a figure but never a plan.
 *
 * @param runways the names of those on which a take-off or landing is in nobody's way
 * @param crossings links on which taxiing neither waits for a runway nor keeps anybody from it
 * @param vertices those that any number of aircraft may use at once, with the links between them
 */
public record Waiver(Set<String> runways, Set<Integer> crossings, Set<Integer> vertices) {
  public static final Waiver NONE = new Waiver(Set.of(), Set.of(), Set.of());

  public Waiver {
    runways = Set.copyOf(runways);
    crossings = Set.copyOf(crossings);
    vertices = Set.copyOf(vertices);
  }
}
