package org.towbar.solver.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.towbar.model.Parking;
import org.towbar.model.Plan;
import org.towbar.model.StandBreach;
import org.towbar.model.StandRules;
import org.towbar.model.StandSettings;
import org.towbar.model.Stays;
import org.towbar.model.Warning;

/**
 * Holds a plan's stays, at their scheduled times, against the stand rules. No route can mend a
 * stand that the schedule gives, so a breach is legal as long as the plan warns of it. A plan with
 * neither stand rules nor linked flights is held to none.
 */
public final class StandBreaches {

  private static final String CODE = "stand-rule";

  private StandBreaches() {}

  /** The warnings that the plan must have. */
  public static List<Warning> warnings(Plan plan) {
    StandRules rules = plan.operations().standRules();
    if (rules.byStand().isEmpty()
        && plan.flights().stream().allMatch(flight -> flight.details().previous().isEmpty())) {
      return List.of();
    }
    long bufferMs = plan.settings().ms(StandSettings.BUFFER);
    return StandBreach.find(new Parking(plan.layout(), rules), Stays.scheduled(plan), bufferMs)
        .stream()
        .map(breach -> new Warning(CODE, breach.stays().get(0).id(), breach.message()))
        .toList();
  }

  /** The wording of a warning is not compared, so that a saved plan outlives a change of it. */
  public static void check(Plan plan, Consumer<String> faults) {
    Set<String> warned = new HashSet<>();
    for (Warning warning : plan.warnings()) {
      if (warning.code().equals(CODE)) {
        warned.add(warning.flightId());
      }
    }
    for (Warning due : warnings(plan)) {
      if (!warned.contains(due.flightId())) {
        faults.accept("flight " + due.flightId() + " breaks a stand rule: " + due.message());
      }
    }
  }
}
