package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Rule;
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
    if (!settings.pluginValues().isEmpty()) {
      out.generator().writeObjectFieldStart("plugins");
      for (Map.Entry<String, String> value : settings.pluginValues().entrySet()) {
        out.text(value.getKey(), value.getValue());
      }
      out.generator().writeEndObject();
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
    Settings own = settings;
    return object
        .flatMap(all -> all.find("plugins"))
        .map(plugins -> plugins.as(given -> own.withPluginValues(texts(given))))
        .orElse(own);
  }

  private static Map<String, String> texts(JsonValue object) {
    Map<String, String> texts = new HashMap<>();
    object.fields().forEach(field -> texts.put(field.name(), field.text()));
    return texts;
  }

  static Settings with(Settings settings, Setting<?> setting, JsonValue value) {
    return value.as(given -> settings.withText(setting, given.text()));
  }

  /** The rules of which a file's settings say nothing, such as those added since it was saved. */
  static List<Rule> rulesNotNamed(JsonValue root) {
    return Arrays.stream(Rule.values())
        .filter(
            rule -> root.find("settings").flatMap(all -> all.find(rule.setting().key())).isEmpty())
        .toList();
  }
}
