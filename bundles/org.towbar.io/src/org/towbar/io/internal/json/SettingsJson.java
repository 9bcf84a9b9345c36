package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.Optional;
import org.towbar.model.Setting;
import org.towbar.model.Settings;

/** Every setting is written, so that a later change of default cannot alter a saved file. */
final class SettingsJson {
  private SettingsJson() {}

  static void write(JsonWriter out, Settings settings) throws IOException {
    for (Setting<?> setting : Settings.all()) {
      if (Number.class.isAssignableFrom(setting.type())) {
        out.generator().writeFieldName(setting.key());
        out.generator().writeNumber(settings.text(setting));
      } else {
        out.text(setting.key(), settings.text(setting));
      }
    }
  }

  static Settings read(JsonValue root) {
    Settings settings = Settings.DEFAULTS;
    Optional<JsonValue> object = root.find("settings");
    for (Setting<?> setting : Settings.all()) {
      Optional<JsonValue> value = object.flatMap(all -> all.find(setting.key()));
      if (value.isPresent()) {
        settings = with(settings, setting, value.get());
      }
    }
    return settings;
  }

  static Settings with(Settings settings, Setting<?> setting, JsonValue value) {
    return value.as(given -> settings.withText(setting, given.text()));
  }
}
