package org.towbar.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towbar.analysis.Fixtures.arrival;
import static org.towbar.analysis.Fixtures.departure;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.traffic.KeyFigures;
import org.towbar.analysis.traffic.RunwayLoad;
import org.towbar.analysis.traffic.TaxiwayTraffic;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;

class TrafficFiguresTest {
  /** Alone, they would take off at 265, 255 and 235 s. Take-offs are ten minutes apart here. */
  private static Plan plan() {
    Scenario scenario =
        Fixtures.following(
            Fixtures.atStand(
                Fixtures.scenario(
                    departure("X", "A", 0),
                    departure("Y", "B", 0),
                    departure("Z", "C", 0),
                    arrival("W", "C", 7200))),
            Rule.WAKE_SEPARATION);
    return Fixtures.plan(
        scenario.withSettings(scenario.settings().with(Settings.SEPARATION, 600.0)), "qpptw");
  }

  @Test
  void aRunwaysDemandRunsAheadOfItsThroughput() {
    RunwayLoad load = RunwayLoad.of(plan()).get(0);
    assertEquals(List.of(3, 1, 0), List.of(load.takeOffs(), load.landings(), load.crossings()));
    RunwayLoad.Reading early = load.readings().get(1);
    assertEquals(
        List.of(300_000L, 3, 1), List.of(early.atMs(), early.demand(), early.throughput()));
    assertEquals(2, load.most(RunwayLoad.Reading::overdue));
    assertEquals(0, load.readings().get(load.readings().size() - 1).overdue());
  }

  @Test
  void taxiTimesAndTrafficAreCounted() {
    Plan plan = plan();
    KeyFigures figures = KeyFigures.of(plan);
    assertEquals(35_000, figures.taxiInMs());
    assertEquals(plan.totalDelayMs() / 3.0, figures.departureDelayMs());
    assertEquals(
        List.of(new TaxiwayTraffic.Taxiway("K", 4, 3)), new TaxiwayTraffic(plan).taxiways());
  }
}
