package org.towbar.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towbar.checks.Sketch.arrival;
import static org.towbar.checks.Sketch.departure;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.towbar.model.Clock;
import org.towbar.model.ClosureText;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.Operations;
import org.towbar.model.Point;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.TimeSpan;

class ClosureChecksTest {
  private static final long HOUR = 3_600_000;
  private static final Set<String> CODES =
      Set.of("runway-closed", "runway-use-closed", "no-open-runway", "closure-off-traffic");

  private final Sketch sketch = new Sketch();
  private Operations operations = Operations.NONE;
  private RuleSet rules = RuleSet.OPERATIONAL;

  private static List<TimeSpan> times(String text) {
    return new ClosureText(new Sketch().scenario()).parse(text);
  }

  private void closeRunway(String text) {
    changeRunway(edge -> edge.closures(times(text)));
  }

  private void changeRunway(UnaryOperator<Edge.Builder> change) {
    sketch.edge("w", "e", edge -> change.apply(edge.kind(EdgeKind.RUNWAY).name("09/27")));
  }

  private void addSecondRunway() {
    sketch.node("s", 2400, 200).node("n", 2400, 2600).runway("s", "n", "18/36").edge("d", "s");
  }

  private void use(RunwayPeriod... periods) {
    operations = operations.withRunwayUse(RunwayUse.NONE.withPeriods(List.of(periods)));
  }

  private static Flight inJune(Flight flight) {
    return flight.withTime(
        Clock.parse("2026-06-01 00:00").orElseThrow() + flight.timeMs(), flight.timeKind());
  }

  private List<Finding> findings() {
    Scenario scenario = sketch.scenario().withOperations(operations);
    return Checks.run(scenario.withSettings(scenario.settings().with(Settings.RULES, rules)))
        .findings()
        .stream()
        .filter(finding -> CODES.contains(finding.code()) || finding.code().equals("check-failed"))
        .toList();
  }

  private void expect(String... findings) {
    assertEquals(
        List.of(findings),
        findings().stream()
            .map(one -> one.severity() + " " + one.code() + ": " + one.message())
            .sorted()
            .toList());
  }

  @Test
  void aDepartureCountsWhenItReachesTheRunway() {
    closeRunway("18:00-20:00");
    sketch.add(inJune(departure("EARLY", "A1", 17 * 60)));
    sketch.add(inJune(departure("CAUGHT", "A2", 18 * 60 - 1)));
    sketch.add(inJune(arrival("IN", "A1", 19 * 60)));
    sketch.add(inJune(departure("AFTER", "A1", 20 * 60 - 1)));

    expect(
        "WARNING runway-closed: Runway 09/27 is closed from 18:00 to 20:00 every day, when flights CAUGHT and IN would use it. Flights wait until it opens, or take another runway in use");
    Finding finding = findings().get(0);
    assertEquals(
        List.of("CAUGHT", "IN", "w-e"), finding.subjects().stream().map(Subject::id).toList());
    assertEquals(new Point(1000, 0), finding.position());
  }

  @Test
  void aRunwayThatNeverOpensIsAnErrorUnlessTheRulesIgnoreIt() {
    addSecondRunway();
    changeRunway(edge -> edge.closed(true));
    sketch.add(departure("D", "A1", 60));

    expect("ERROR runway-closed: Runway 09/27 is never open, but is named by flight D");
    rules = RuleSet.PAPER;
    expect(
        "WARNING runway-closed: Runway 09/27 is never open, but is named by flight D. The scenario's rules ignore this closure");
  }

  @Test
  void noRunwayIsEverOpen() {
    changeRunway(edge -> edge.closed(true));
    expect("ERROR no-open-runway: No runway is ever open: 09/27 is closed");
  }

  @Test
  void noRunwayIsOpenForAFlightThatMayTakeAny() {
    closeRunway("23:00-05:00");
    sketch.add(arrival("NIGHT", "A1", 60).withoutRunway());
    sketch.add(arrival("DAY", "A2", 600).withoutRunway());

    expect(
        "WARNING no-open-runway: No runway is open at the time of flight NIGHT. Flights wait until one opens");
    addSecondRunway();
    expect();
  }

  @Test
  void theRunwayUseHasNothingOpenAcrossMidnight() {
    addSecondRunway();
    closeRunway("22:00-05:00");
    use(
        new RunwayPeriod(4 * HOUR, 23 * HOUR, List.of("09"), List.of("09", "36"), 0),
        new RunwayPeriod(23 * HOUR, 2 * HOUR, List.of("27"), List.of("36"), 0),
        new RunwayPeriod(2 * HOUR, 4 * HOUR, List.of("18"), List.of("18"), 0));

    expect(
        "WARNING runway-use-closed: The runway use has no open runway for arrivals from 04:00 to 05:00 every day and from 22:00 to 02:00 every day, since 09/27 is closed");
  }

  @Test
  void theRunwayUseHasNothingOpenOnceOrEver() {
    addSecondRunway();
    closeRunway("2026-06-01 10:00-11:00");
    use(RunwayPeriod.allDay(List.of("18"), List.of("09")));
    sketch.add(inJune(departure("D", "A1", 60).withoutRunway()));

    expect(
        "WARNING runway-use-closed: The runway use has no open runway for departures from 2026-06-01 10:00:00 to 2026-06-01 11:00:00, since 09/27 is closed");
    changeRunway(edge -> edge.closed(true));
    expect(
        "WARNING runway-use-closed: The runway use has no open runway for departures at any time, since 09/27 is closed");
  }

  @Test
  void aClosureThatHappensOnceMissesTheTraffic() {
    closeRunway("18:00+0-20:00+0, 2026-05-31 23:00-01:00");
    StandRule rule = StandRule.NONE.withClosures(times("2026-06-02 00:00-01:00"));
    operations = operations.withStandRules(StandRules.NONE.with("A2", rule));
    expect();

    sketch.add(inJune(arrival("IN", "A1", 19 * 60)));
    expect(
        "WARNING closure-off-traffic: The closure of runway 09/27 from 18:00:00 to 20:00:00 happens once, on a day with no flights. Give it a date, or type it as 18:00-20:00 for every day",
        "WARNING closure-off-traffic: The closure of stand A2 from 2026-06-02 00:00:00 to 2026-06-02 01:00:00 happens once, on a day with no flights. Check its date");
  }
}
