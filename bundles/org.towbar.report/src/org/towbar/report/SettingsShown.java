package org.towbar.report;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towbar.model.DesignSettings;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Setting;
import org.towbar.model.SettingGroup;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;

/** Chooses the settings that a report lists. */
public final class SettingsShown {
  private SettingsShown() {}

  /** All of them, but for groups that are untouched and play no part under the paper's rules. */
  public static List<Setting<?>> of(Settings settings) {
    return of(settings, false);
  }

  /** The optimiser's group counts too if the plan was improved from another. */
  public static List<Setting<?>> of(Plan plan) {
    return of(plan.settings(), plan.details().containsKey(Plan.INITIAL_DELAY_MS));
  }

  private static List<Setting<?>> of(Settings settings, boolean optimised) {
    // The design clearances play no part in a plan.
    Set<String> idle = new HashSet<>(Set.of(DesignSettings.CODE.group()));
    if (Arrays.stream(Rule.values()).noneMatch(settings::follows)) {
      idle.addAll(
          List.of(
              Settings.RULES.group(),
              Settings.SEPARATION.group(),
              RunwaySettings.WAKE.group(),
              TaxiSettings.RESTART.group()));
    }
    if (!optimised) {
      idle.add(Settings.TIME_LIMIT.group());
    }
    // A plug-in's values are listed under their keys, since the plug-in may not be installed.
    SettingGroup plugins = new SettingGroup("Plug-ins");
    settings.pluginValues().keySet().forEach(key -> plugins.text(key, key, "", ""));
    return Stream.concat(Settings.all().stream(), plugins.settings().stream())
        .filter(
            setting ->
                setting == Settings.RULES
                    || !settings.isDefault(setting)
                    || !idle.contains(setting.group()))
        .toList();
  }
}
