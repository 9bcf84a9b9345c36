package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.bottleneck.Bottleneck;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.model.Rule;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;
import org.towbar.report.pictures.HeatLines;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Sketch;
import org.towbar.study.result.StudyResult;

/** Each case is solved as it is, and again after a real measure that removes its bottleneck. */
class ReliefStudyTest {
  private static Scenario following(Sketch sketch, Rule rule) {
    Scenario scenario = sketch.scenario();
    return scenario.withSettings(scenario.settings().with(rule.setting(), Rule.Switch.ON));
  }

  private static void assertFound(String name, Scenario before, Scenario after) {
    StudyResult result = Studies.run(StudyKind.BOTTLENECK, before, Map.of());
    String first = result.conclusions().get(0);
    assertTrue(first.startsWith("The bottleneck is " + name + ", which causes "), first);
    double saidMs = 60_000 * result.sheet().rows().get(0).number(result.sheet().column("savedMin"));
    long savedMs = Studies.solve(before).totalDelayMs() - Studies.solve(after).totalDelayMs();
    assertTrue(savedMs > 30_000, "saved " + savedMs);
    assertEquals(saidMs, savedMs, 1);
  }

  /** Four stands, each with a lane of its own to an entry of its own. */
  @Test
  void aRunway() {
    Sketch sketch = new Sketch();
    for (int i = 1; i <= 4; i++) {
      sketch.node("S" + i, 300 * i, 200).node("a" + i, 300 * i, 160).node("R" + i, 300 * i, 0);
      sketch.path("S" + i + " a" + i + " R" + i).flight("S" + i, "R" + i, 10 * i);
    }
    Scenario scenario = following(sketch, Rule.WAKE_SEPARATION);
    assertFound(
        "runway 09",
        scenario,
        scenario.withSettings(scenario.settings().with(Settings.SEPARATION, 1.0)));
  }

  /**
   * Tows pass from north to south while aircraft land; the measure is a tunnel in the same place.
   */
  private static Scenario towsBy(String middle) {
    Sketch sketch =
        new Sketch()
            .node("R1", 2000, 0)
            .node("x", 2000, 80)
            .path("R1 x")
            .node(middle, 500, 0)
            .node("n", 500, 80)
            .node("s", 500, -80)
            .path("n " + middle + " s");
    for (int i = 1; i <= 3; i++) {
      sketch
          .node("SN" + i, 420 + 40 * i, 140)
          .node("SS" + i, 420 + 40 * i, -140)
          .node("SA" + i, 1920 + 40 * i, 140);
      sketch.path("SN" + i + " n").path("SS" + i + " s").path("SA" + i + " x");
      sketch.flight("R1", "SA" + i, 300 * i).flight("SN" + i, "SS" + i, 300 * i - 50);
    }
    return following(sketch, Rule.RUNWAY_OCCUPANCY);
  }

  @Test
  void aCrossing() {
    assertFound("the crossing of runway 09", towsBy("R2"), towsBy("tunnel"));
  }

  /**
   * An arrival meets a pushback in the one lane; the measure is a second lane of the same length.
   */
  private static Sketch lane() {
    return new Sketch()
        .node("R1", 0, 0)
        .node("R2", 0, 400)
        .node("a", 80, 0)
        .node("b", 160, 0)
        .node("c", 240, 0)
        .node("d", 320, 0)
        .node("z", 80, 400)
        .node("S1", 240, 40)
        .node("S2", 320, 40)
        .path("R1 a z R2")
        .path("a b c d S2")
        .path("c S1")
        .flight("S1", "R2", 0)
        .flight("R1", "S2", 30);
  }

  @Test
  void aCulDeSac() {
    Sketch opened =
        lane().node("p", 160, -60).node("q", 240, -60).node("r", 320, -60).path("a p q r S2");
    for (String edge : List.of("a-p", "p-q", "q-r")) {
      opened.changeEdge(edge, builder -> builder.lengthMetres(80.0));
    }
    opened.changeEdge("r-S2", builder -> builder.lengthMetres(40.0));
    assertFound("the cul-de-sac of stands S1 and S2", lane().scenario(), opened.scenario());
  }

  /** The arrival is due five minutes before its stand is left; the measure is another stand. */
  private static Scenario arrivingAt(String stand) {
    Sketch sketch =
        new Sketch()
            .node("R1", 0, 0)
            .node("R2", 640, 0)
            .node("a", 0, 160)
            .node("b", 320, 160)
            .node("c", 640, 160)
            .node("S1", 320, 200)
            .node("S2", 320, 120);
    return following(
        sketch
            .path("R1 a b c R2")
            .path("b S1")
            .path("b S2")
            .flight("S1", "R2", 400)
            .flight("R1", stand, 0),
        Rule.STAND_OCCUPANCY);
  }

  @Test
  void aLackOfStands() {
    assertFound("a lack of stands", arrivingAt("S1"), arrivingAt("S2"));
  }

  @Test
  void aQueueThatSpillsBackIsOwedToItsHead() {
    Sketch sketch =
        Sketch.corridor()
            .changeEdge("f-R", edge -> edge.closures(List.of(new TimeSpan(0, 900_000))));
    Scenario scenario =
        following(
            sketch.flight("S2", "R", 0).flight("S1", "R", 0).flight("S3", "R", 300), Rule.CLOSURES);
    Bottleneck worst = Bottlenecks.of(Analysis.of(Studies.solve(scenario))).ranked().get(0);
    assertEquals(Bottleneck.Kind.CLOSURES, worst.kind());
    assertEquals(3, worst.flights());
  }

  @Test
  void rootCausesAddUpToTheDelayAndEachCanBeRelieved() {
    long passedOnMs = 0;
    for (int seed = 0; seed < 30; seed++) {
      Scenario scenario = RandomAirports.busy(seed);
      scenario =
          scenario.withSettings(
              scenario.settings().with(Settings.RULES, RuleSet.values()[seed % 2]));
      StudyResult result = Studies.run(StudyKind.BOTTLENECK, scenario, Map.of());
      Analysis analysis = result.exhibits().plans().get(0).analysis();
      List<Bottleneck> roots = Bottlenecks.of(analysis).ranked();
      assertEquals(
          analysis.plan().totalDelayMs(),
          roots.stream().mapToLong(Bottleneck::ms).sum(),
          "seed " + seed);
      assertFalse(HeatLines.caused(Bottlenecks.of(analysis)).lines().isEmpty());
      assertTrue(roots.stream().allMatch(root -> 2 * root.peak().ms() >= root.ms()));
      passedOnMs += roots.stream().mapToLong(Bottleneck::passedOnMs).sum();
    }
    assertTrue(passedOnMs > 0);
  }
}
