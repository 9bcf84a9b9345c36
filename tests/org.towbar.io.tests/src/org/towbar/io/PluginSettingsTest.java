package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.SettingGroup;
import org.towbar.model.Settings;

class PluginSettingsTest {
  private static final Setting<Double> LEAD =
      new SettingGroup("Mine").seconds("mine.lead", "Lead, s", "How early.", 60);

  @Test
  void aValueLastsThroughAFileThoughItsPluginIsNotInstalled(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("day.towbar");
    Settings settings = Settings.DEFAULTS.with(LEAD, 90.0).with(Settings.SPEED, 6.0);
    Documents.save(new Scenario("Day", "", Layout.EMPTY, List.of(), settings), file);
    Imported opened = Documents.open(file);
    assertEquals(List.of(), opened.notes());
    assertEquals(settings, opened.scenario().settings());
    assertEquals(90_000, opened.scenario().settings().ms(LEAD));
    assertEquals(Map.of("speed", "6", "mine.lead", "90"), settings.changes());
  }

  @Test
  void theDefaultIsNoChange() {
    assertEquals(Settings.DEFAULTS, Settings.DEFAULTS.with(LEAD, 90.0).with(LEAD, 60.0));
  }

  @Test
  void aBadValueCanBeShownAndIsRefusedWhenUsed() {
    Settings settings = Settings.DEFAULTS.withPluginValues(Map.of("mine.lead", "soon"));
    assertEquals("soon", settings.text(LEAD));
    String message =
        assertThrows(IllegalArgumentException.class, () -> settings.get(LEAD)).getMessage();
    assertTrue(message.contains("mine.lead"), message);
  }

  @Test
  void aPluginCannotTakeOneOfOurKeys() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Settings.DEFAULTS.withPluginValues(Map.of("speed", "1")));
  }
}
