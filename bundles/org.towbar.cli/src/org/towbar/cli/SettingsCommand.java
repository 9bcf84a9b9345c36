package org.towbar.cli;

import java.io.IOException;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.solver.installed.InstalledSolvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code towbar settings}. */
@Command(description = "List the settings and their values, for --set.")
final class SettingsCommand implements Subcommand {
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Settings settings = input.load(terminal).settings();
    String group = "";
    for (Setting<?> setting : InstalledSolvers.settings()) {
      if (!setting.group().equals(group)) {
        group = setting.group();
        terminal.println(group);
      }
      String choices =
          setting.choices().isEmpty()
              ? ""
              : " One of " + String.join(", ", setting.choices()) + ".";
      String usual =
          settings.isDefault(setting)
              ? ""
              : " The default is " + Settings.DEFAULTS.text(setting) + ".";
      terminal.println(
          "  %-28s %s. %s%s%s"
              .formatted(
                  setting.key() + "=" + settings.text(setting),
                  setting.label(),
                  setting.help(),
                  choices,
                  usual));
    }
    return ExitStatus.DONE;
  }
}
