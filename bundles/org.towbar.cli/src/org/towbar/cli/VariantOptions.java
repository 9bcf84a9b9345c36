package org.towbar.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import picocli.CommandLine.Option;

/** The method and the model of pushback, for a command that runs just one variant. */
final class VariantOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "qpptw, lp1, lp2, optimise, or a plug-in's. Default: the scenario's, at first qpptw.")
  private @Nullable String method;

  @Option(
      names = "--pushback",
      paramLabel = "MODEL",
      description = "blocking or at-stand. Default: the scenario's, at first blocking.")
  private @Nullable String pushback;

  Scenario applyTo(Scenario scenario) {
    Settings settings =
        SettingOptions.override(scenario.settings(), Settings.METHOD, "--method", method);
    return scenario.withSettings(
        SettingOptions.override(settings, Settings.PUSHBACK, "--pushback", pushback));
  }
}
