package org.towbar.study;

import java.util.Optional;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandSettings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.stands.planning.Allocations;

/**
 * Gives an option the baseline's allocation of stands where that fits it. Two allocations would
 * differ by chance, and no number of varied days would tell that from the option's own effect.
 */
final class SharedStands {
  private SharedStands() {}

  /**
   * The option with the allocated baseline's flights; empty if it needs an allocation of its own.
   *
   * @param given the baseline before its stands were allocated
   */
  static Optional<Scenario> lend(
      Scenario given, Scenario allocated, Scenario option, Progress progress) {
    boolean sameQuestion =
        Allocations.isNeeded(given)
            && option.flights().equals(given.flights())
            && option.layout().stands().equals(given.layout().stands())
            && option.operations().standRules().equals(given.operations().standRules())
            && Settings.all().stream()
                .filter(setting -> setting.group().equals(StandSettings.BUFFER.group()))
                .allMatch(
                    setting ->
                        option.settings().text(setting).equals(given.settings().text(setting)));
    return Optional.of(option)
        .filter(unused -> sameQuestion)
        .map(same -> same.withFlights(allocated.flights()))
        .filter(lent -> unrouted(lent, progress) <= unrouted(allocated, progress));
  }

  private static int unrouted(Scenario scenario, Progress progress) {
    return Airfield.of(scenario).problem(scenario.flights(), progress).unrouted().size();
  }
}
