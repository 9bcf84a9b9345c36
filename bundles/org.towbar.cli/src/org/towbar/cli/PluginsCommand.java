package org.towbar.cli;

import java.util.List;
import org.towbar.checks.Check;
import org.towbar.io.Documents;
import org.towbar.io.Exporter;
import org.towbar.io.Importer;
import org.towbar.plugins.Folders;
import org.towbar.plugins.Plugin;
import org.towbar.plugins.Plugins;
import org.towbar.plugins.Services;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;
import picocli.CommandLine.Command;

/** {@code towbar plugins}. */
@Command(
    description = "List the installed plug-ins, methods and formats, and why any failed to load.")
final class PluginsCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    // Looking the services up is what shows whether each can be created, so it comes first.
    List<Solver> solvers = InstalledSolvers.working();
    List<Importer> importers = Documents.importers();
    List<Exporter> exporters = Documents.exporters();
    Services.all(Check.class);

    terminal.println("Plug-ins");
    for (Plugin plugin : Plugins.installed()) {
      String provides =
          plugin.provides().isEmpty() ? "" : ": " + String.join(", ", plugin.provides());
      terminal.println("  " + (plugin.name() + " " + plugin.version()).strip() + provides);
      plugin.file().ifPresent(file -> terminal.println("    from " + file));
      plugin.problem().ifPresent(problem -> terminal.println("    failed to load: " + problem));
    }
    terminal.println("Methods");
    solvers.forEach(
        solver -> terminal.println("  %-16s %s".formatted(solver.id(), solver.label())));
    terminal.println("Importers");
    importers.forEach(importer -> terminal.println("  " + importer.label()));
    terminal.println("Exporters");
    exporters.forEach(
        one -> terminal.println("  %-16s %s".formatted("." + one.extension(), one.label())));
    terminal.println("To add a plug-in, put its jar in " + Folders.userPlugins());
    return ExitStatus.DONE;
  }
}
