package org.towbar.calibration.fit;

import java.util.List;
import org.towbar.model.Rule;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Setting;
import org.towbar.model.Settings;

/**
 * The settings under which recorded times are taken as facts. A recorded off-block or landing time
 * already holds every wait before it, so a rule that would add that wait again is switched off.
 */
final class ReplayRules {
  /** One setting, its value, and why. */
  record Choice(Setting<?> setting, String value, String reason) {}

  static final List<Choice> CHOICES =
      List.of(
          new Choice(Rule.STAND_HOLDING.setting(), "off", "The push began at the recorded time"),
          new Choice(Rule.TURNAROUNDS.setting(), "off", "The turnaround was over by then"),
          new Choice(
              Rule.STAND_OCCUPANCY.setting(),
              "off",
              "Rounded, incomplete records suggest waits that never were"),
          new Choice(
              Rule.RUNWAY_CHANGES.setting(), "off", "The runways changed direction when they did"),
          new Choice(RunwaySettings.LANDING_SPACING, "0", "Recorded landings are already spaced"),
          new Choice(
              RunwaySettings.DIAGONAL_SPACING, "0", "That holds across parallel runways too"),
          new Choice(RunwaySettings.GAP_DELAY, "0", "Their gaps for departures are already made"));

  /** Without these the fitted figures would have no effect. */
  static final List<Rule> NEEDED =
      List.of(Rule.RUNWAY_MODEL, Rule.WAKE_SEPARATION, Rule.SLOW_ZONES);

  private ReplayRules() {}

  static Settings applyTo(Settings given) {
    Settings settings = operational(given).with(Settings.METHOD, Settings.METHOD.defaultValue());
    for (Choice choice : CHOICES) {
      settings = settings.withText(choice.setting(), choice.value());
    }
    return settings;
  }

  /** The operational rules, with those that the fitted figures need. */
  static Settings operational(Settings given) {
    Settings settings = given.with(Settings.RULES, RuleSet.OPERATIONAL);
    for (Rule rule : NEEDED) {
      settings =
          settings.follows(rule) ? settings : settings.with(rule.setting(), Rule.Switch.AUTO);
    }
    return settings;
  }
}
