package org.towbar.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

class SampleTest {
  private final Scenario sample = Sample.scenario();

  @Test
  void hasThreeRunwaysAndNothingWrong() {
    CheckReport report = Checks.run(sample);
    // It is a schematic, whose stands are not drawn to their clearances.
    assertEquals(
        List.of(),
        report.findings().stream().filter(finding -> finding.shortfall() == null).toList());
    assertEquals(List.of("01L", "19R", "01R", "19L", "08", "26"), report.runways());
    assertEquals(103, report.stands());
    assertEquals(103, report.standsRoutable());
  }

  @Test
  void hasTheStandsThatThePaperNames() {
    String names = "11 17 31 32 33 34 35 36 38 39 40 41 42 53 57 F33R F37 F39R G142 G145 S76 S78";
    for (String name : names.split(" ")) {
      assertEquals(1, sample.layout().places().stands(name).size(), name);
    }
  }

  @Test
  void has54DeparturesInTwoHours() {
    List<Flight> flights = sample.flights();
    assertEquals(54, flights.stream().filter(f -> f.type() == FlightType.DEPARTURE).count());
    assertTrue(flights.get(53).timeMs() - flights.get(0).timeMs() <= 7_200_000);
  }

  @ParameterizedTest
  @EnumSource(RuleSet.class)
  void everyStandConnectsWithEveryRunwayEnd(RuleSet rules) {
    Airfield airfield = Airfield.of(sample.layout(), Settings.DEFAULTS.with(Settings.RULES, rules));
    List<Flight> flights = new ArrayList<>();
    for (Node node : sample.layout().stands()) {
      for (RunwayEnd end : sample.layout().places().runwayEnds()) {
        Place stand = Place.stand(node.name());
        Place runway = Place.runway(end.name());
        flights.add(Flight.of("out", FlightType.DEPARTURE, stand, runway, 0));
        flights.add(Flight.of("in", FlightType.ARRIVAL, runway, stand, 0));
      }
    }
    assertEquals(List.of(), airfield.problem(flights, Progress.NONE).unrouted());
  }

  @Test
  void shortestPathsFollowTheCurvesAndNeverDoubleBack() {
    Airfield airfield = Airfield.of(sample.layout(), sample.settings());
    for (Flight flight : sample.flights()) {
      Trajectory path = airfield.unimpeded(flight).orElseThrow();
      for (int step = 1; step < path.steps(); step++) {
        double turn =
            airfield.network().turnDegrees(path.link(step - 1), path.vertex(step), path.link(step));
        assertTrue(turn < 45, flight.id() + " turns by " + turn);
      }
    }
  }
}
