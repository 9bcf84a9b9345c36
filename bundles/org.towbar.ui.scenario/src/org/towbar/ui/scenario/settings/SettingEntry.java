package org.towbar.ui.scenario.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;

/**
 * One line of the settings page.
 *
 * @param choices for a drop-down list; none for a text field
 * @param standard the text of its default, if it has one
 * @param write throws an {@link IllegalArgumentException} for the user if the text is bad
 */
record SettingEntry(
    String group,
    String label,
    String help,
    List<String> choices,
    Optional<String> standard,
    Function<Scenario, String> read,
    BiFunction<Scenario, String, Scenario> write) {

  /** Every setting, and then the scenario's name and credit. */
  static List<SettingEntry> all() {
    List<SettingEntry> entries = new ArrayList<>();
    InstalledSolvers.settings().forEach(setting -> entries.add(of(setting)));
    entries.add(text("Name", "Heads reports and names runs.", Scenario::name, Scenario::withName));
    entries.add(
        text(
            "Credit",
            "Where the data came from; shown on maps and reports.",
            Scenario::credit,
            Scenario::withCredit));
    return entries;
  }

  private static SettingEntry text(
      String label,
      String help,
      Function<Scenario, String> read,
      BiFunction<Scenario, String, Scenario> write) {
    return new SettingEntry("Scenario", label, help, List.of(), Optional.empty(), read, write);
  }

  private static SettingEntry of(Setting<?> setting) {
    List<String> choices = setting.choices();
    String help = setting.help();
    if (setting == Settings.METHOD) {
      List<Solver> solvers = InstalledSolvers.working();
      choices = solvers.stream().map(Solver::id).toList();
      help =
          solvers.stream()
              .map(solver -> solver.id() + ": " + solver.label())
              .collect(Collectors.joining(". ", "", "."));
    }
    return new SettingEntry(
        setting.group(),
        setting.label(),
        help,
        choices,
        Optional.of(Settings.DEFAULTS.text(setting)),
        scenario -> scenario.settings().text(setting),
        (scenario, text) -> scenario.withSettings(scenario.settings().withText(setting, text)));
  }

  boolean isChanged(Scenario scenario) {
    return standard.isPresent() && !standard.get().equals(read.apply(scenario));
  }

  Scenario reset(Scenario scenario) {
    return standard.isPresent() ? write.apply(scenario, standard.get()) : scenario;
  }

  String explanation() {
    return help + standard.map(text -> " Default: " + text + ".").orElse("");
  }
}
