package org.towbar.solver.runway;

import org.towbar.model.RunwayAxis;

/**
 * A take-off or a landing, with all that its separation from others depends on. {@link Separations}
 * makes them.
 *
 * @param end the index of its runway end there
 * @param wake its category in the wake scheme
 * @param route its departure route, or empty
 * @param entryMetres how far down the runway it starts its take-off; NaN if that is open
 * @param flow its place among the changes of direction, as {@link RunwayFlows#of} gives it
 */
public record RunwayMovement(
    int end,
    boolean lands,
    int wake,
    String route,
    double entryMetres,
    long flow,
    Occupation occupation) {

  /** The runway is clear this long before a landing crosses the threshold. */
  public static final long SHORT_FINAL_MS = 10_000;

  /** After this long, the next aircraft can line up in the first stretch of the runway. */
  public static final long THROUGH_END_SECTION_MS = 20_000;

  private static final double END_SECTION_METRES = 400;

  /**
   * For how long it has its runway.
   *
   * @param beforeMs its short final, or its line-up from the holding point
   * @param afterMs until it is airborne, or its tail is clear
   * @param linesUpBehind whether it lines up in the first stretch, behind the aircraft that is
   *     rolling
   */
  public record Occupation(long beforeMs, long afterMs, boolean linesUpBehind) {
    /** That of a flight whose route is still open. No route takes less. */
    static final Occupation LEAST = new Occupation(0, 0, true);
  }

  /** Whether a place, in metres from an end, lies in the first stretch of its runway. */
  public static boolean isInEndSection(RunwayAxis axis, double metres) {
    return axis.lengthMetres() > 3 * END_SECTION_METRES && metres < END_SECTION_METRES;
  }

  /** The same movement, free to go at any time whatever the flow. */
  public RunwayMovement outOfFlow() {
    return new RunwayMovement(end, lands, wake, route, entryMetres, RunwayFlows.NONE, occupation);
  }

  RunwayMovement with(double newEntryMetres, Occupation newOccupation) {
    return new RunwayMovement(end, lands, wake, route, newEntryMetres, flow, newOccupation);
  }
}
