package org.towbar.sample;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.AttributeRule;
import org.towbar.model.FlightDetails;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Operations;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.TimeSpan;

/** The second sample: the same airport for a whole day, under operational rules. */
public final class FullDay {

  private static final long HOUR_MS = 3_600_000;
  private static final String PASSENGERS = FleetDay.SCHENGEN + " " + FleetDay.NON_SCHENGEN;

  /** Stands whose names match a pattern, the sectors that they take, and whom they are kept for. */
  private record Pier(
      String name, String pattern, boolean contact, String sectors, String airline) {}

  /** The first that matches counts. */
  private static final List<Pier> PIERS =
      List.of(
          new Pier("Terminal 2", "6\\d|5[2468]", true, FleetDay.SCHENGEN, FleetDay.LOW_COST),
          new Pier("Terminal 3", "5\\d", true, FleetDay.SCHENGEN, FleetDay.REGIONAL),
          new Pier("Terminal 4", "[34]\\d", true, FleetDay.SCHENGEN, FleetDay.HOME),
          new Pier("Terminal 5", "\\d+", true, FleetDay.SCHENGEN, ""),
          new Pier("Terminal 5, pier F", "F.*", true, FleetDay.NON_SCHENGEN, ""),
          new Pier("Cargo", "[RS].*", false, FleetDay.FREIGHT, ""),
          new Pier("Remote stands", ".*", false, PASSENGERS, ""));

  private FullDay() {}

  /** Its flights have no stands yet. */
  public static Scenario scenario() {
    Scenario first = Sample.scenario();
    RunwayUse runways =
        RunwayUse.NONE.withPeriods(
            List.of(
                new RunwayPeriod(0, 14 * HOUR_MS, List.of("01R"), List.of("01L"), 0),
                new RunwayPeriod(14 * HOUR_MS, 0, List.of("26"), List.of("19R"), 0)));
    return first
        .withName("Stockholm Arlanda (full day)")
        .withFlights(FleetDay.flights())
        .withSettings(Settings.DEFAULTS.with(Settings.RULES, RuleSet.OPERATIONAL))
        .withOperations(
            Operations.NONE.withRunwayUse(runways).withStandRules(rules(first.layout())));
  }

  private static StandRules rules(Layout layout) {
    StandRules rules = StandRules.NONE;
    for (Node stand : layout.stands()) {
      Pier pier =
          PIERS.stream()
              .filter(one -> stand.name().matches(one.pattern()))
              .findFirst()
              .orElseThrow();
      List<AttributeRule> attributes =
          new ArrayList<>(List.of(AttributeRule.parse(FleetDay.SECTOR, pier.sectors())));
      if (!pier.airline().isEmpty()) {
        attributes.add(AttributeRule.parse(FlightDetails.AIRLINE, pier.airline() + "?"));
      }
      rules =
          rules.with(
              stand.id(),
              StandRule.NONE
                  .withContact(pier.contact())
                  .withAttributes(attributes)
                  .withApron(pier.name()));
    }
    String closed = id(layout, "F36");
    String sharing = id(layout, "F37");
    return rules
        .with(
            closed,
            rules.of(closed).withClosures(List.of(new TimeSpan(10 * HOUR_MS, 14 * HOUR_MS, true))))
        .with(sharing, rules.of(sharing).withExcludes(List.of(id(layout, "F39L"))));
  }

  private static String id(Layout layout, String name) {
    return layout.places().stands(name).get(0).id();
  }
}
