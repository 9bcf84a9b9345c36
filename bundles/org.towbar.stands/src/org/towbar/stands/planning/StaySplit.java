package org.towbar.stands.planning;

import java.util.Comparator;
import java.util.Optional;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.model.Stay;
import org.towbar.solver.Progress;
import org.towbar.stands.Placement;
import org.towbar.stands.StandPlan;

/** Cuts a stay in two with a tow, where the planner says. */
public final class StaySplit {

  private static final long SHORTEST_PART_MS = 15 * 60_000;

  private StaySplit() {}

  /** Whether that leaves time for something on either side. */
  public static boolean isPossible(Stay stay, long atMs) {
    return atMs - stay.fromMs() >= SHORTEST_PART_MS && stay.untilMs() - atMs >= SHORTEST_PART_MS;
  }

  /**
   * The plan's scenario with the tow. The second part gets the nearest free stand: a contact one if
   * it ends with a departure, and otherwise a remote one, where there is a choice. If none is free
   * it is left without.
   */
  public static Scenario at(StandPlan plan, Stay stay, long atMs) {
    StandEdits edits = new StandEdits(plan.scenario());
    String towId = edits.split(stay, atMs);
    StandPlan split = plan.with(edits.scenario(), Progress.NONE);
    Stay second =
        split.stays().stream()
            .filter(part -> part.inbound().map(Flight::id).equals(Optional.of(towId)))
            .findFirst()
            .orElseThrow();
    boolean departs =
        second.outbound().filter(flight -> flight.type() == FlightType.DEPARTURE).isPresent();
    stay.stand()
        .flatMap(
            from ->
                split.parking().stands().stream()
                    .sorted(
                        Comparator.<Node, Boolean>comparing(
                                to -> split.parking().rule(to).contact() != departs)
                            .thenComparingDouble(to -> to.position().distanceTo(from.position())))
                    .filter(to -> split.refusal(second, to).isEmpty())
                    .findFirst())
        .ifPresent(to -> edits.place(Placement.of(second, to)));
    return edits.scenario();
  }
}
