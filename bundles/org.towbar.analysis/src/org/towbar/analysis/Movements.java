package org.towbar.analysis;

import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;

/** Facts about one planned flight that tables and files show. */
public final class Movements {
  private Movements() {}

  /**
   * When its pushback begins, or it moves off if it has none: a departure's TSAT. With pushback at
   * the stand, that is the pushback's duration before it enters its first link.
   */
  public static long startUpMs(Plan plan, PlannedFlight flight) {
    return flight.readyMs() + flight.trajectory().startMs() - plan.earliestStartMs(flight);
  }

  /** How long it is held on a stand; 0 if it starts anywhere else. */
  public static long standHoldMs(Plan plan, PlannedFlight flight) {
    return startsOnStand(plan, flight) ? startUpMs(plan, flight) - flight.readyMs() : 0;
  }

  /**
   * Its taxi time, for an arrival from being due at the threshold. Unlike {@link
   * PlannedFlight#totalMs}, this is fair between layouts with different exits.
   */
  public static long overallMs(PlannedFlight flight) {
    return flight.trajectory().endMs() - flight.dueMs();
  }

  /** How long it waits in the air; 0 unless its landing is planned. */
  public static long airborneMs(PlannedFlight flight) {
    return flight.landingMs().orElse(flight.dueMs()) - flight.dueMs();
  }

  public static boolean startsOnStand(Plan plan, PlannedFlight flight) {
    return plan.network().vertex(flight.trajectory().origin()).kind() == NodeKind.STAND;
  }

  /** The name of the stand that it leaves or, failing that, goes to; empty if there is neither. */
  public static String stand(Plan plan, PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    Vertex end =
        plan.network().vertex(startsOnStand(plan, flight) ? path.origin() : path.destination());
    return end.kind() == NodeKind.STAND ? end.label() : "";
  }

  /** Where it starts, such as {@code stand A2} or {@code runway 01L/19R}. */
  public static String origin(Plan plan, PlannedFlight flight) {
    return PlaceNames.vertex(plan.network().vertex(flight.trajectory().origin()));
  }

  public static String destination(Plan plan, PlannedFlight flight) {
    return PlaceNames.vertex(plan.network().vertex(flight.trajectory().destination()));
  }
}
