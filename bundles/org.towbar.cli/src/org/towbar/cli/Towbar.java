package org.towbar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.towbar.plugins.Plugins;
import org.towbar.solver.PlanningException;
import org.towbar.solver.installed.InstalledSolvers;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Parses the arguments, runs the command, and turns every failure into one message. */
final class Towbar {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "compare",
          "check",
          "import",
          "generate",
          "allocate",
          "runways",
          "calibrate",
          "study",
          "report",
          "kept",
          "workbench",
          "airports",
          "settings",
          "plugins");

  private final Terminal terminal;

  Towbar(Terminal terminal) {
    this.terminal = terminal;
  }

  private static Subcommand create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "compare" -> new CompareCommand();
      case "check" -> new CheckCommand();
      case "import" -> new ImportCommand();
      case "allocate" -> new AllocateCommand();
      case "runways" -> new RunwaysCommand();
      case "calibrate" -> new CalibrateCommand();
      case "generate" -> new GenerateCommand();
      case "study" -> new StudyCommand();
      case "report" -> new ReportCommand();
      case "kept" -> new KeptCommand();
      case "workbench" -> new WorkbenchCommand();
      case "airports" -> new AirportsCommand();
      case "settings" -> new SettingsCommand();
      case "plugins" -> new PluginsCommand();
      default -> throw new IllegalArgumentException("There is no command " + name);
    };
  }

  int run(List<String> arguments) {
    try {
      return terminal.finish(dispatch(commandFirst(arguments)));
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      return refuse(e.getMessage() + ". See '" + command + " --help'");
    } catch (CancellationException e) {
      return terminal.fail(ExitStatus.INTERRUPTED, "Stopped before there was a result");
    } catch (IOException | IllegalArgumentException | PlanningException e) {
      return refuse(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return refuse("There is not enough memory for this input");
    } catch (RuntimeException | LinkageError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return refuse("Unexpected failure: " + e + (trace.length > 0 ? " in " + trace[0] : ""));
    }
  }

  private int refuse(String message) {
    return terminal.fail(ExitStatus.REFUSED, message);
  }

  /** Options may stand before the command as well as after it. */
  private static List<String> commandFirst(List<String> arguments) {
    if (arguments.isEmpty() || !arguments.get(0).startsWith("-")) {
      return arguments;
    }
    List<String> ordered = new ArrayList<>(arguments);
    for (int i = 0; i < arguments.size(); i++) {
      if (COMMANDS.contains(arguments.get(i))) {
        ordered.add(0, ordered.remove(i));
        break;
      }
    }
    return ordered;
  }

  private int dispatch(List<String> arguments) throws IOException {
    String first = arguments.isEmpty() ? "--help" : arguments.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      return printVersion();
    }
    if (List.of("--help", "-h", "help").contains(first)) {
      return arguments.size() > 1 && COMMANDS.contains(arguments.get(1))
          ? dispatch(List.of(arguments.get(1), "--help"))
          : printOverview();
    }
    if (!COMMANDS.contains(first)) {
      throw new IllegalArgumentException(
          "\""
              + first
              + "\" is not a command. The commands are "
              + String.join(", ", COMMANDS)
              + ". See 'towbar --help'");
    }
    // Only the command that was asked for is modelled, since each costs picocli start-up time.
    Subcommand command = create(first);
    CommandLine parser = Parsers.of("towbar " + first, command);
    parser.parseArgs(arguments.subList(1, arguments.size()).toArray(new String[0]));
    if (parser.isUsageHelpRequested()) {
      parser.usage(terminal.out());
      return ExitStatus.DONE;
    }
    if (parser.isVersionHelpRequested()) {
      return printVersion();
    }
    int status = command.run(terminal);
    if (!first.equals("plugins")) {
      Plugins.problems().forEach(terminal::warn);
    }
    if (List.of("solve", "compare", "study", "settings", "plugins").contains(first)) {
      InstalledSolvers.problems().forEach(terminal::warn);
    }
    return status;
  }

  private int printVersion() {
    Version version = FrameworkUtil.getBundle(Towbar.class).getVersion();
    terminal.println(
        "Towbar " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    return ExitStatus.DONE;
  }

  private int printOverview() {
    CommandSpec overview = CommandSpec.create().name("towbar").mixinStandardHelpOptions(true);
    overview
        .usageMessage()
        .description(
            "Plans conflict-free taxi routes, pushbacks included. With no command, opens the workbench.")
        .footer(
            "%n'towbar COMMAND --help' lists a command's options.",
            "Exit status: 0 done; 1 done, but a flight has no route or a check found an error; 2 bad input or usage.");
    for (String name : COMMANDS) {
      overview.addSubcommand(name, Parsers.of(name, create(name)));
    }
    new CommandLine(overview).usage(terminal.out());
    return ExitStatus.DONE;
  }
}
