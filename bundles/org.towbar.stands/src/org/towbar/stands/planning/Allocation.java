package org.towbar.stands.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Stay;
import org.towbar.model.Warning;
import org.towbar.stands.StandPlan;

/**
 * The result of allocating stands.
 *
 * @param plan the scenario with its links, stands and tows
 * @param asked how many stays were to be given a stand, of which {@code placed} got one
 * @param bound a number of them that no allocation can exceed, if one was proved
 * @param knownLinks how many movements the schedule links to the one before
 * @param guessedLinks how many more were linked by a guess
 */
public record Allocation(
    StandPlan plan, int asked, int placed, OptionalInt bound, int knownLinks, int guessedLinks) {

  public Scenario scenario() {
    return plan.scenario();
  }

  /** Whether it is proved that no allocation places more stays. */
  public boolean isOptimal() {
    return placed == bound.orElse(asked);
  }

  /** One sentence, without its full stop. */
  public String headline() {
    String count = "Placed " + Figures.whole(placed) + " of " + Figures.count(asked, "stay");
    if (placed == asked) {
      return asked == 0 ? "Every stay has a stand already" : count;
    }
    if (isOptimal()) {
      return count + ", which is optimal: no allocation places more";
    }
    return bound.isEmpty()
        ? count
        : count + "; no allocation places more than " + Figures.whole(bound.getAsInt());
  }

  /** For a run that allocated without being asked to. */
  public String notice() {
    return "Some flights had no stand, so stands were allocated. " + headline();
  }

  /** A plan of this allocation's scenario, with the {@link #notice} among its warnings. */
  public Plan withNotice(Plan routed) {
    List<Warning> warnings = new ArrayList<>(routed.warnings());
    warnings.add(new Warning("stands-allocated", "", notice() + ". They hold for this run only"));
    return new Plan(
        routed.name(),
        routed.credit(),
        routed.layout(),
        routed.settings(),
        routed.blocking(),
        routed.network(),
        routed.flights(),
        routed.unrouted(),
        warnings,
        routed.details(),
        routed.operations());
  }

  /** How the aircraft were followed through the day. */
  public String links() {
    long first = plan.stays().stream().filter(stay -> stay.inbound().isEmpty()).count();
    long last = plan.stays().stream().filter(stay -> stay.outbound().isEmpty()).count();
    return "Linked %s, of which %s guessed; %s with no arrival and %s with no departure"
        .formatted(
            Figures.count(knownLinks + guessedLinks, "turnaround"),
            Figures.whole(guessedLinks),
            Figures.whole(first) + " aircraft",
            Figures.whole(last));
  }

  /** How many arrivals and departures use contact stands, and how many tows there are. */
  public String quality() {
    List<Boolean> contact = new ArrayList<>();
    for (Stay stay : plan.stays()) {
      for (Flight flight : stay.flights()) {
        if (flight.type() != FlightType.TOW && stay.stand().isPresent()) {
          contact.add(plan.parking().rule(stay.stand().get()).contact());
        }
      }
    }
    long tows = scenario().flights().stream().filter(one -> one.type() == FlightType.TOW).count();
    return "%s of %s arrivals and departures are on contact stands, with %s"
        .formatted(
            Figures.whole(contact.stream().filter(yes -> yes).count()),
            Figures.whole(contact.size()),
            Figures.count(tows, "tow"));
  }
}
