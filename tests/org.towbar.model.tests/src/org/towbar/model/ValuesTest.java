package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"NaN", "0", "-1", "7,5", "1e999", ""})
  void aBadSettingIsRefusedByName(String text) {
    var refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Settings.DEFAULTS.withText(Settings.SPEED, text));
    assertTrue(refusal.getMessage().startsWith("Setting speed: "), refusal.getMessage());
  }

  @Test
  void everyDefaultReadsBackFromItsText() {
    for (Setting<?> setting : Settings.all()) {
      assertEquals(
          Settings.DEFAULTS, Settings.DEFAULTS.withText(setting, Settings.DEFAULTS.text(setting)));
    }
  }

  @Test
  void aRuleSwitchedByItselfOverridesTheRuleSet() {
    Settings operational = Settings.DEFAULTS.with(Settings.RULES, RuleSet.OPERATIONAL);
    assertFalse(Settings.DEFAULTS.follows(Rule.WINGSPAN));
    assertTrue(operational.follows(Rule.WINGSPAN));
    assertFalse(operational.with(Rule.WINGSPAN.setting(), Rule.Switch.OFF).follows(Rule.WINGSPAN));
  }

  @ParameterizedTest
  @CsvSource({
    "HEAVY,MEDIUM,120",
    "MEDIUM,LIGHT,120",
    "SUPER,LIGHT,180",
    "SUPER,HEAVY,120",
    "HEAVY,HEAVY,60",
    "LIGHT,SUPER,60"
  })
  void wakeSeparations(SizeClass leader, SizeClass follower, long seconds) {
    assertEquals(seconds * 1000, Settings.DEFAULTS.separationMs(leader, follower));
  }

  @Test
  void projectionKeepsMetresAndCanBeUndone() {
    GeoPoint origin = new GeoPoint(60, 179.99);
    Point point = origin.project(new GeoPoint(60.01, -179.99));
    assertEquals(1114.1, point.y(), 0.2);
    assertEquals(1115.7, point.x(), 0.2);
    assertEquals(-179.99, origin.unproject(point).longitude(), 1e-9);
  }

  @Test
  void aSliceKeepsTheBendsWithinIt() {
    Polyline line = new Polyline(List.of(new Point(0, 0), new Point(10, 0), new Point(10, 10)));
    assertEquals(
        List.of(new Point(5, 0), new Point(10, 0), new Point(10, 5)), line.slice(5, 15).points());
  }

  @Test
  void aLayoutRefusesAnEdgeToNowhere() {
    List<Edge> edges = List.of(Edge.of("e", "a", "b", EdgeKind.TAXIWAY));
    assertEquals(
        "Edge e ends at the unknown node a",
        assertThrows(IllegalArgumentException.class, () -> Layout.of(List.of(), edges))
            .getMessage());
  }
}
