package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towbar.model.Settings;

class SettingsShownTest {
  @Test
  void aPluginsValueIsListedAndUntouchedClearancesAreNot() {
    Settings settings = Settings.DEFAULTS.withPluginValues(Map.of("mine.lead", "90"));
    List<String> shown =
        SettingsShown.of(settings).stream()
            .map(one -> one.key() + "=" + settings.text(one))
            .toList();
    assertTrue(shown.contains("mine.lead=90"), shown::toString);
    assertFalse(shown.contains("design.code=c"), shown::toString);
  }
}
